package mgx.ui;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import mgx.figure.view.Clock;
import mgx.ui.board.FigureView;
import mgx.ui.course.TalkModel;
import mgx.ui.kit.ViewContext;
import mgx.ui.kit.Widgets;
import mgx.ui.model.Frame;
import mgx.ui.model.Session;
import mgx.ui.model.TransportModel;

/** The keys that move along the timeline, and the sheet that lists all keys. */
final class Keyboard {
    private static final List<List<String>> SHEET = List.of(
            List.of("Space", "Play or pause"),
            List.of("←  →", "One step"),
            List.of("Page Up, Page Down", "A clicker: one step, or the next scene"),
            List.of("↓  ↑", "Step over a visit to the coarser levels"),
            List.of("Shift+←  →", "One cycle, or ten sweeps"),
            List.of("Home, End", "To the start, or to the end"),
            List.of("Alt+←  →", "Turn the page of a lesson"),
            List.of("Tab, Shift+Tab", "Go from control to control"),
            List.of("Esc", "Close, put back, cancel, or stop presenting"),
            List.of("On a picture", ""),
            List.of("Enter, or ⤢", "Enlarge it, or put it back"),
            List.of("Ctrl+arrows", "Move a cross in place of the mouse"),
            List.of("Enter, Ctrl+Shift+arrows", "Click, or drag, at the cross"),
            List.of("Wheel, Z, Shift+Z", "Zoom a mesh or the convergence chart"),
            List.of("Click a vertex", "See the step's arithmetic there"),
            List.of("Drag", "Draw the error, move a bar, turn, pan"),
            List.of("Shift+drag", "Paint negative values in 2D"),
            List.of("Click a mode", "Start from that mode alone"),
            List.of("Right click", "Export it, or have it explained"));

    private final ViewContext context;
    private final Session session;
    private final IntConsumer turnPage;
    private final TalkModel talk;

    Keyboard(ViewContext context, IntConsumer turnPage, TalkModel talk) {
        this.talk = talk;
        this.context = context;
        this.session = context.session();
        this.turnPage = turnPage;
    }

    /** Sees a key before the focused control does. That control gets it only if the keyboard itself put the focus there. */
    void filter(KeyEvent event) {
        Node focus = event.getTarget() instanceof Node node ? node : context.overlay();
        KeyCode code = event.getCode();
        if (focus instanceof ComboBoxBase<?> list && list.isShowing()) {
            return;
        }
        if (code == KeyCode.ESCAPE) {
            escape(focus);
            event.consume();
            return;
        }
        boolean page = code == KeyCode.PAGE_UP || code == KeyCode.PAGE_DOWN;
        boolean usesArrows = focus instanceof Slider || focus instanceof ComboBoxBase;
        boolean claimed = focus instanceof TextInputControl
                || (focus.isFocusVisible()
                        && (code == KeyCode.SPACE
                                ? !(focus instanceof FigureView
                                        || focus instanceof ScrollPane
                                        || focus instanceof Slider)
                                : usesArrows));
        // An answer is short, so in its field Alt with an arrow turns the page, and does not jump over a word.
        boolean turns = event.isAltDown()
                && code.isArrowKey()
                && Stream.iterate(focus, Objects::nonNull, Node::getParent)
                        .anyMatch(node -> node.getStyleClass().contains("lesson"));
        if (context.overlay().isVisible() || event.isShortcutDown() || (claimed && !page && !turns)) {
            return;
        }
        TransportModel transport = session.transport();
        int by = code == KeyCode.LEFT || code == KeyCode.PAGE_UP ? -1 : 1;
        switch (code) {
            case SPACE -> transport.toggle();
            case HOME -> transport.seek(0);
            case END -> transport.seek(Long.MAX_VALUE);
            case UP, DOWN -> {
                // These keys also scroll a lesson's text.
                if (session.screen().tab().get().clock() != Clock.STEPS || focus instanceof ScrollPane) {
                    return;
                }
                transport.stepOver(code == KeyCode.UP ? -1 : 1);
            }
            case LEFT, RIGHT, PAGE_UP, PAGE_DOWN -> {
                boolean still =
                        session.board().frame().get().filter(Frame::moves).isEmpty();
                if (event.isAltDown() || (page && (still || talk.isOver(by)))) {
                    String scene = talk.scene().getValue();
                    turnPage.accept(by);
                    if (page && by < 0 && !scene.equals(talk.scene().getValue())) {
                        talk.enterFromBehind();
                    }
                } else if (event.isShiftDown()) {
                    transport.leap(by);
                } else {
                    transport.step(by);
                }
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void escape(Node focus) {
        if (context.overlay().isVisible()) {
            context.overlay().dismiss();
        } else if (focus instanceof TextInputControl) {
            focus.getScene().getRoot().requestFocus();
        } else if (session.screen().enlarged().get().isPresent()) {
            session.screen().enlarged().set(Optional.empty());
        } else if (session.look().presenting().get()) {
            session.look().presenting().set(false);
        } else if (session.board().busy().get()) {
            session.board().cancel();
        } else {
            session.messages().dismiss();
        }
    }

    /** The sheet takes the menus' keys from the menus, so the two cannot differ. */
    void showSheet(MenuBar menus) {
        List<List<String>> accelerated = menus.getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> item.getAccelerator() != null)
                .map(item -> List.of(
                        item.getAccelerator().getDisplayText(), item.getText().replace("…", "")))
                .toList();
        context.overlay()
                .show(
                        "Keyboard and mouse",
                        Widgets.scrolling(Widgets.styled(new HBox(column(SHEET), column(accelerated)), "sheet")));
    }

    /** A Mac has other names for the same keys. */
    static String asOn(String system, String keys) {
        return system.startsWith("Mac") ? keys.replace("Ctrl", "Cmd").replace("Alt", "Option") : keys;
    }

    private static GridPane column(List<List<String>> rows) {
        GridPane grid = new GridPane();
        rows.forEach(row -> grid.addRow(
                grid.getRowCount(),
                Widgets.styled(
                        new Label(asOn(System.getProperty("os.name"), row.get(0))),
                        row.get(1).isEmpty() ? "kind" : "key"),
                new Label(row.get(1))));
        return grid;
    }
}
