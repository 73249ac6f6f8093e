package mgx.ui.course;

import java.awt.geom.AffineTransform;
import java.awt.image.AffineTransformOp;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.Map;
import javafx.embed.swing.SwingFXUtils;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.text.TextFlow;
import mgx.lesson.text.Illustration;
import mgx.lesson.text.Prose;
import mgx.numerics.InputException;
import mgx.ui.kit.Overlay;
import mgx.ui.kit.Widgets;

/** A lesson's image, as wide as the text allows. A click shows it large. */
final class IllustrationView extends Region {
    private static final int CACHED = 8;

    /** JavaFX drops thin lines when it shrinks an image more than twice, so the pane gets one of at most this width. */
    private static final int PANE_PIXELS = 660;

    private record Key(Illustration source, String version) {}

    private record Sizes(Image small, Image large) {}

    /** A page is laid out again for each of its numbers. */
    private static final Map<Key, Sizes> CACHE = new HashMap<>();

    private final ImageView view;

    private IllustrationView(Image image, String description) {
        view = new ImageView(image);
        view.setPreserveRatio(true);
        view.setManaged(false);
        getChildren().add(view);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(description);
        setMinWidth(0);
    }

    static Node of(Prose.Image span, Overlay overlay) {
        Sizes sizes;
        try {
            sizes = load(span.source());
        } catch (InputException fault) {
            return new TextFlow(ProseView.fault(fault.at(span.place()).describe()));
        }
        Image image = sizes.large();
        IllustrationView small =
                Widgets.styled(new IllustrationView(sizes.small(), span.description()), "illustration");
        small.setFocusTraversable(true);
        Runnable enlarge = () -> {
            IllustrationView large = new IllustrationView(image, span.description());
            large.setPrefWidth(Math.min(
                    image.getWidth(),
                    Math.min(
                            0.85 * overlay.getWidth(),
                            0.78 * overlay.getHeight() * image.getWidth() / image.getHeight())));
            overlay.show(span.description(), large);
        };
        small.setOnMouseClicked(event -> enlarge.run());
        small.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                enlarge.run();
            }
        });
        return small;
    }

    private static Sizes load(Illustration source) {
        if (CACHE.size() > CACHED) {
            CACHE.clear();
        }
        return CACHE.computeIfAbsent(new Key(source, source.version()), key -> sizes(source.load()));
    }

    private static Sizes sizes(BufferedImage whole) {
        BufferedImage small = whole;
        while (small.getWidth() > PANE_PIXELS && small.getHeight() > 1) {
            BufferedImage half =
                    new BufferedImage(small.getWidth() / 2, small.getHeight() / 2, BufferedImage.TYPE_INT_RGB);
            small = new AffineTransformOp(AffineTransform.getScaleInstance(0.5, 0.5), AffineTransformOp.TYPE_BILINEAR)
                    .filter(small, half);
        }
        return new Sizes(SwingFXUtils.toFXImage(small, null), SwingFXUtils.toFXImage(whole, null));
    }

    private double shownWidth(double room) {
        return room < 0
                ? view.getImage().getWidth()
                : Math.min(room, view.getImage().getWidth());
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        return shownWidth(width) * view.getImage().getHeight() / view.getImage().getWidth();
    }

    @Override
    protected double computeMinHeight(double width) {
        return width < 0 ? 0 : computePrefHeight(width);
    }

    @Override
    protected void layoutChildren() {
        view.setFitWidth(shownWidth(getWidth()));
        view.relocate(Math.floor((getWidth() - view.getFitWidth()) / 2), 0);
    }
}
