package mgx.ui;

import javafx.animation.PauseTransition;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import javafx.util.Duration;
import mgx.ui.model.LookModel;

/** Tells whether the mouse has moved lately, so that buttons can come and go with it while presenting. */
final class PointerWatch {
    private static final Duration REST = Duration.seconds(3);

    private final LookModel look;
    private final PauseTransition rest = new PauseTransition(REST);
    private Point2D last = Point2D.ZERO;

    PointerWatch(LookModel look) {
        this.look = look;
        rest.setOnFinished(event -> {
            if (Window.getWindows().stream().anyMatch(PopupWindow.class::isInstance)) {
                rest.playFromStart();
            } else {
                look.pointerActive().set(false);
            }
        });
        look.presenting().subscribe(on -> look.pointerActive().set(false));
    }

    /** Going to full screen moves the window under the pointer, so only a move on the screen counts. */
    void moved(MouseEvent event) {
        Point2D now = new Point2D(event.getScreenX(), event.getScreenY());
        if (look.presenting().get() && now.distance(last) > 1) {
            look.pointerActive().set(true);
            rest.playFromStart();
        }
        last = now;
    }
}
