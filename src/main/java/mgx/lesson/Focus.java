package mgx.lesson;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import mgx.experiment.Experiment;
import mgx.experiment.ValueType;
import mgx.experiment.file.Document;
import mgx.figure.catalog.Picture;
import mgx.figure.paint.Annotation;
import mgx.lesson.question.MarkReader;
import mgx.lesson.text.Quote;

/**
 * How a page leads the eye.
 *
 * @param controls the keys and buttons that stand in place of the panel. Without a list the panel stays.
 * @param readings numbers of the student's experiment, which the page shows as they change
 */
public record Focus(
        Optional<List<Control>> controls,
        Map<Picture, List<Annotation>> marks,
        List<Quote> readings,
        boolean captioned) {
    static final Focus NONE = new Focus(Optional.empty(), Map.of(), List.of(), true);

    /** Marks and readings belong to one page, so those of the base are not kept. */
    Focus with(Document block, List<Picture> pictures, Experiment experiment) {
        Optional<List<Control>> named = block.value("controls")
                .map(given -> block.list("controls", new ValueType.Words()).stream()
                        .map(text -> block.at("controls", () -> Control.parse(text)))
                        .toList());
        return new Focus(
                named.or(() -> controls),
                MarkReader.read(block, pictures, experiment),
                block.list("readings", new ValueType.Words()).stream()
                        .map(text -> Quote.parse(text, block.place("readings")))
                        .toList(),
                block.find("caption", new ValueType.Flag()).orElse(captioned));
    }
}
