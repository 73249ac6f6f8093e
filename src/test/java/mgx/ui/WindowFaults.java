package mgx.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.text.Text;
import mgx.figure.Legibility;
import mgx.figure.Recording;
import mgx.figure.paint.Style;
import mgx.ui.board.FigureView;
import org.kordamp.ikonli.javafx.FontIcon;

/** What is hard to read in a window as it stands: in its own labels, and in each picture at the size that it has there. */
final class WindowFaults {
    private WindowFaults() {}

    /** It is called on the window's thread. */
    static List<String> of(Driver window) {
        Style style = window.session.look().style().get();
        double smallest = window.session.look().presenting().get() ? 20 : 11;
        List<String> faults = new ArrayList<>();
        List<Text> texts = new ArrayList<>();
        visible(window.stage.getScene().getRoot()).forEach(node -> {
            if (node instanceof FigureView view) {
                view.figure()
                        .ifPresent(figure -> Legibility.faults(
                                        new Recording(figure, style, view.getWidth(), view.getHeight()), smallest)
                                .forEach(fault -> faults.add(String.format(
                                        Locale.ROOT,
                                        "%s %.0f×%.0f %s",
                                        view.getId() == null ? view.getParent().getId() : view.getId(),
                                        view.getWidth(),
                                        view.getHeight(),
                                        fault))));
            } else if (node instanceof Text text
                    && !(node instanceof FontIcon)
                    && !text.getText().isBlank()
                    && !isInside(text, TextField.class)) {
                texts.add(text);
            }
        });
        for (int k = 0; k < texts.size(); k++) {
            faults.addAll(of(texts.get(k), texts.subList(0, k), smallest));
        }
        return faults;
    }

    private static List<String> of(Text text, List<Text> others, double smallest) {
        List<String> faults = new ArrayList<>();
        String name = "label \"" + text.getText() + "\" ";
        if (text.getFont().getSize() < smallest - 0.01) {
            faults.add(name + "has " + text.getFont().getSize() + " px");
        }
        if (text.getParent() instanceof Labeled label
                && !label.getText().replace("_", "").equals(text.getText().replace("_", ""))) {
            faults.add(name + "is cut short");
        }
        // What scrolls is meant to reach beyond its pane, and a line of prose shares its box with its neighbours.
        if (isInside(text, ScrollPane.class)) {
            return faults;
        }
        Bounds place = text.localToScene(text.getLayoutBounds());
        if (place.getMinX() < -1
                || place.getMinY() < -1
                || place.getMaxX() > text.getScene().getWidth() + 1
                || place.getMaxY() > text.getScene().getHeight() + 1) {
            faults.add(name + "is outside the window");
        }
        others.stream()
                .filter(other -> !isInside(other, ScrollPane.class))
                .filter(other -> other.localToScene(other.getLayoutBounds())
                        .intersects(
                                place.getMinX() + 1, place.getMinY() + 2, place.getWidth() - 2, place.getHeight() - 4))
                .forEach(other -> faults.add(name + "overlaps \"" + other.getText() + "\""));
        return faults;
    }

    private static boolean isInside(Node node, Class<?> kind) {
        return Stream.iterate(node.getParent(), Objects::nonNull, Node::getParent)
                .anyMatch(kind::isInstance);
    }

    static Stream<Node> visible(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        Stream<Node> below = node instanceof Parent parent
                ? List.copyOf(parent.getChildrenUnmodifiable()).stream().flatMap(WindowFaults::visible)
                : Stream.empty();
        return Stream.concat(Stream.of(node), below);
    }
}
