package mgx.ui.board;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import mgx.figure.paint.Backdrop;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Style;
import mgx.figure.paint.Target;
import mgx.ui.kit.Raster;
import mgx.ui.kit.Widgets;
import mgx.ui.model.Session;

/** Shows a figure. It paints at most once in a pulse, and only when something that it shows has changed. */
public final class FigureView extends Region {
    private final Session session;
    private final ImageView image = new ImageView();
    private Raster raster = new Raster(1, 1);

    /** JavaFX may still be reading the last picture while the next is painted, so two rasters take turns. */
    private Raster spare = raster;

    private Backdrop backdrop = new Backdrop(raster.pixels());
    private Optional<Figure> figure = Optional.empty();
    private Optional<Sheet> sheet = Optional.empty();
    private Optional<Target> hover = Optional.empty();
    private double phase = 1;
    private boolean stale;
    private Runnable afterPainting = () -> {};

    public FigureView(Session session) {
        this.session = session;
        Widgets.followWhileShown(this, session.look().style(), style -> repaint());
        // Painting follows the layout and is no part of it: a request for layout that is made during one can get lost.
        Runnable painter = this::paint;
        sceneProperty().subscribe((before, now) -> {
            if (before != null) {
                before.removePostLayoutPulseListener(painter);
            }
            if (now != null) {
                now.addPostLayoutPulseListener(painter);
            }
        });
        image.setManaged(false);
        getChildren().add(image);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        layoutBoundsProperty().subscribe(bounds -> repaint());
        sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::renderScaleXProperty)
                .subscribe(scale -> repaint());
    }

    public Optional<Figure> figure() {
        return figure;
    }

    /** What lies at a point of the picture, as it was last painted. */
    public Optional<Target> targetAt(double x, double y) {
        return sheet.flatMap(painted -> painted.targetAt(x, y));
    }

    public void show(Figure next) {
        // A figure whose results are still filling in equals its earlier self, so only the same object is skipped.
        if (figure.orElse(null) != next) {
            figure = Optional.of(next);
            repaint();
            notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
        }
    }

    /** The description is made only when a screen reader asks for it. */
    @Override
    public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return attribute == AccessibleAttribute.TEXT
                ? figure.map(Figure::description).orElse("")
                : super.queryAccessibleAttribute(attribute, parameters);
    }

    void setPhase(double next) {
        if (next != phase && figure.filter(Figure::moves).isPresent()) {
            stale = true;
            Platform.requestNextPulse();
        }
        phase = next;
    }

    void setHover(Optional<Target> next) {
        if (!next.equals(hover)
                && Stream.of(hover, next)
                        .flatMap(Optional::stream)
                        .anyMatch(target -> sheet.filter(painted -> painted.reactsTo(target))
                                .isPresent())) {
            repaint();
        }
        hover = next;
    }

    private void repaint() {
        backdrop.forget();
        stale = true;
        Platform.requestNextPulse();
    }

    /** Sets what is done each time that the targets are new. */
    void afterPainting(Runnable action) {
        afterPainting = action;
    }

    /** Whether the pixels are those of the current figure. */
    public boolean isPainted() {
        return !stale;
    }

    private void paint() {
        if (!stale || figure.isEmpty() || getWidth() < 1 || getHeight() < 1 || getScene() == null) {
            return;
        }
        stale = false;
        double density =
                getScene().getWindow() == null ? 1 : getScene().getWindow().getRenderScaleX();
        int width = (int) Math.max(1, Math.round(density * getWidth()));
        int height = (int) Math.max(1, Math.round(density * getHeight()));
        Raster shown = raster;
        raster = spare.hasSize(width, height) ? spare : new Raster(width, height);
        spare = shown;
        if (!shown.hasSize(width, height)) {
            backdrop = new Backdrop(raster.pixels());
        }
        image.setImage(raster.image());
        image.setFitWidth(width / density);
        image.setFitHeight(height / density);
        Style style = session.look().style().get();
        raster.paint(
                density,
                g -> sheet = Optional.of(new Sheet(g, style, density, phase, hover)
                        .keeping(backdrop.on(raster.pixels()))
                        .show(figure.orElseThrow(), getWidth(), getHeight())));
        afterPainting.run();
    }
}
