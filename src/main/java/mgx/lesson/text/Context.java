package mgx.lesson.text;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import mgx.numerics.InputException;
import org.commonmark.node.Node;

/**
 * What the readers of one text share.
 *
 * @param folder what the names of images are relative to
 * @param places names a line of the source
 * @param faults hears of what keeps the lesson from opening
 */
record Context(
        Masked masked,
        Latex latex,
        Map<Fragment, String> learnt,
        Footnotes footnotes,
        Path folder,
        IntFunction<String> places,
        Consumer<InputException> faults) {
    /** Text that is nested more deeply is refused. */
    static final int DEEPEST = 30;

    String place(Node node) {
        return places.apply(masked.line(node));
    }

    void fault(Node node, String message) {
        faults.accept(new InputException(message).at(place(node)));
    }

    String source(String text) {
        return masked.unmask(text, Fragment::source);
    }
}
