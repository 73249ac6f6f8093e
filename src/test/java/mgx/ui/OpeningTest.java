package mgx.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Pane;
import mgx.ui.board.FigureView;
import mgx.ui.kit.Overlay;
import mgx.ui.kit.SystemChooser;
import mgx.ui.kit.ViewContext;
import mgx.ui.panel.ParameterPanel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the window leaves undone until its first picture is there. */
class OpeningTest {
    @TempDir
    Path home;

    @Test
    void theEquationIsTypesetOnlyAfterTheFirstPicture() {
        try (Driver window = new Driver(home)) {
            Driver.run(() -> window.session.threads().opening().set(true));
            ParameterPanel panel = Driver.get(() -> new ParameterPanel(new ViewContext(
                    window.session, new Overlay(new Pane()), new SystemChooser(window.stage), term -> {})));
            FigureView equation = Driver.get(() -> {
                Node content = ((ScrollPane) panel.getChildren().get(0)).getContent();
                return (FigureView) content.lookup("#equation");
            });
            window.settle();
            assertThat(Driver.get(equation::figure)).isEmpty();

            Driver.run(() -> window.session.threads().opening().set(false));
            window.settle();
            assertThat(Driver.get(equation::figure)).isPresent();
        }
    }
}
