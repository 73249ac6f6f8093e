package mgx.ui.board;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import mgx.figure.paint.Target;
import mgx.figure.view.View;
import mgx.ui.kit.Widgets;
import mgx.ui.model.Session;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The mouse over a figure, and a cross that the keyboard moves in its place. */
final class Pointer {
    private static final double KEY_PIXELS = 6;

    private final Session session;
    private final FigureView view;
    private final Label tip = Widgets.styled(new Label(), "tip");
    private final FontIcon cross = Widgets.styled(new FontIcon(Feather.CROSSHAIR), "cross");
    private Optional<GestureModel> gesture = Optional.empty();
    private Point2D place = Point2D.ZERO;

    Pointer(Session session, FigureView view) {
        this.session = session;
        this.view = view;
        marks().forEach(mark -> {
            mark.setManaged(false);
            mark.setMouseTransparent(true);
            mark.setVisible(false);
        });
        // A value under a pointer that rests must follow the steps.
        view.afterPainting(() -> {
            if (tip.isVisible()) {
                showTip(view.targetAt(place.getX(), place.getY()));
            }
        });
        view.setFocusTraversable(true);
        view.setOnMouseMoved(event -> moveTo(event.getX(), event.getY()));
        view.setOnMouseDragged(event -> moveTo(event.getX(), event.getY()));
        view.setOnMouseExited(event -> leave());
        view.setOnMousePressed(event -> {
            view.requestFocus();
            release();
            moveTo(event.getX(), event.getY());
            if (event.isPrimaryButtonDown() && !event.isPopupTrigger()) {
                press(event.isShiftDown());
            }
        });
        view.setOnMouseReleased(event -> release());
        view.setOnScroll(event -> zoom(event.getX(), event.getY(), Math.pow(1.006, event.getDeltaY())));
        view.setOnZoom(event -> zoom(event.getX(), event.getY(), event.getZoomFactor()));
        view.addEventHandler(KeyEvent.KEY_PRESSED, this::key);
        view.focusedProperty().subscribe((before, focused) -> {
            if (!focused) {
                release();
                leave();
                cross.setVisible(false);
            }
        });
    }

    /** The nodes that lie over the figure. */
    List<Node> marks() {
        return List.of(tip, cross);
    }

    private void key(KeyEvent event) {
        Point2D way = switch (event.getCode()) {
            case LEFT -> new Point2D(-1, 0);
            case RIGHT -> new Point2D(1, 0);
            case UP -> new Point2D(0, -1);
            case DOWN -> new Point2D(0, 1);
            default -> Point2D.ZERO;
        };
        Point2D from = cross.isVisible() ? place : new Point2D(view.getWidth() / 2, view.getHeight() / 2);
        if (event.isShortcutDown() && !way.equals(Point2D.ZERO)) {
            if (event.isShiftDown() && gesture.isEmpty()) {
                place = from;
                press(false);
            } else if (!event.isShiftDown()) {
                release();
            }
            cross.setVisible(true);
            moveTo(
                    Math.max(0, Math.min(view.getWidth(), from.getX() + KEY_PIXELS * way.getX())),
                    Math.max(0, Math.min(view.getHeight(), from.getY() + KEY_PIXELS * way.getY())));
        } else if (event.getCode() == KeyCode.ENTER && cross.isVisible()) {
            press(event.isShiftDown());
            release();
        } else if (event.getCode() == KeyCode.Z && !event.isShortcutDown()) {
            zoom(from.getX(), from.getY(), event.isShiftDown() ? 0.5 : 2);
        } else {
            return;
        }
        event.consume();
    }

    private void moveTo(double x, double y) {
        Optional<Target> under = view.targetAt(x, y);
        gesture.ifPresent(held -> held.drag(under, x - place.getX(), y - place.getY()));
        place = new Point2D(x, y);
        session.screen().hover().set(under.map(Target::linked));
        view.setCursor(under.map(Pointer::cursor).orElse(javafx.scene.Cursor.DEFAULT));
        showTip(under);
        cross.relocate(
                view.getLayoutX() + x - cross.getLayoutBounds().getWidth() / 2,
                view.getLayoutY() + y - cross.getLayoutBounds().getHeight() / 2);
    }

    private void showTip(Optional<Target> under) {
        tip.setText(under.map(Target::tip).orElse(""));
        tip.setVisible(!tip.getText().isEmpty() && gesture.isEmpty());
        tip.autosize();
        double y = place.getY();
        tip.relocate(
                view.getLayoutX() + Math.max(0, Math.min(place.getX() + 12, view.getWidth() - tip.getWidth())),
                view.getLayoutY() + (y < tip.getHeight() ? y + 20 : y - tip.getHeight() - 8));
    }

    private static javafx.scene.Cursor cursor(Target target) {
        if (target instanceof Target.Mode mode && mode.amplitude().isPresent()) {
            return javafx.scene.Cursor.V_RESIZE;
        }
        if (target instanceof Target.Spot || target instanceof Target.Load || target instanceof Target.Canvas) {
            return javafx.scene.Cursor.CROSSHAIR;
        }
        if (target instanceof Target.Orbit) {
            return javafx.scene.Cursor.MOVE;
        }
        return target.linked() instanceof Target.Value || target instanceof Target.Entry
                ? javafx.scene.Cursor.DEFAULT
                : javafx.scene.Cursor.HAND;
    }

    private void leave() {
        tip.setVisible(false);
        session.screen().hover().set(Optional.empty());
    }

    private void press(boolean negative) {
        gesture = view.targetAt(place.getX(), place.getY()).map(target -> new GestureModel(session, target, negative));
    }

    private void release() {
        Optional<GestureModel> ended = gesture;
        gesture = Optional.empty();
        ended.ifPresent(GestureModel::release);
    }

    private void zoom(double x, double y, double factor) {
        Target under = view.targetAt(x, y).orElse(null);
        if (under instanceof Target.History chart) {
            View now = session.screen().view().get();
            session.screen()
                    .view()
                    .set(now.with(now.span()
                            .zoomed((x - chart.plot().x()) / chart.plot().width(), factor, chart.steps())));
        } else if (under instanceof Target.Atlas atlas) {
            session.screen()
                    .view()
                    .set(GestureModel.zoomed(session.screen().view().get(), atlas.fitted(), x, y, factor));
        }
    }
}
