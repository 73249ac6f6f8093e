package mgx.ui.panel;

import javafx.animation.PauseTransition;
import javafx.scene.control.TextField;
import javafx.util.Duration;
import mgx.experiment.FormulaType;
import mgx.experiment.GridKeys;
import mgx.experiment.MethodKeys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.numerics.InputException;
import mgx.ui.model.ExperimentModel;

/** The text field of a key. Valid text takes effect as it is typed, and Enter also reports what is wrong with it. */
final class ValueField extends TextField {
    private static final Duration TYPING_PAUSE = Duration.millis(600);

    private final ExperimentModel model;
    private final Parameter<?> key;
    private final PauseTransition pause = new PauseTransition(TYPING_PAUSE);
    private String accepted = "";
    private Object gesture = new Object();
    private boolean sending;

    ValueField(ExperimentModel model, Parameter<?> key) {
        this.model = model;
        this.key = key;
        setAccessibleText(key.label());
        setPromptText(meaningOfEmpty(key));
        model.current().subscribe(e -> {
            if (key.equals(ProblemKeys.INITIAL)) {
                setPromptText(e.has(ProblemKeys.INITIAL_ERROR) ? "follows from the first error" : "0");
            }
            refresh();
        });
        model.fault().subscribe((before, now) -> {
            if (now.isEmpty()) {
                refresh();
            }
        });
        textProperty().subscribe((before, now) -> {
            if (!now.equals(accepted)) {
                pause.playFromStart();
            }
        });
        pause.setOnFinished(event -> {
            if (isValid()) {
                send();
            }
        });
        setOnAction(event -> {
            commit();
            if (key.type() instanceof FormulaType && getParent().getStyleClass().contains("inline")) {
                // A lesson asks for several formulas in a row.
                selectAll();
                return;
            }
            // After the mouse, Space and the arrows should move the timeline again.
            if (!isFocusVisible() && model.fault().get().isEmpty()) {
                getScene().getRoot().requestFocus();
            }
        });
        focusedProperty().subscribe((before, focused) -> {
            if (!focused) {
                commit();
            }
        });
    }

    private boolean isValid() {
        try {
            key.parseInto(model.get(), getText());
            return !getText().isBlank();
        } catch (InputException unfinished) {
            return false;
        }
    }

    private void commit() {
        send();
        gesture = new Object();
        if (model.fault().get().isEmpty()) {
            refresh();
        }
    }

    private void send() {
        pause.stop();
        if (!getText().equals(accepted)) {
            accepted = getText();
            sending = true;
            model.type(key, getText(), gesture);
            sending = false;
        }
    }

    private void refresh() {
        if (!sending) {
            accepted = key.text(model.get());
            if (!accepted.equals(getText())) {
                setText(accepted);
            }
        }
    }

    private static String meaningOfEmpty(Parameter<?> key) {
        if (key.equals(MethodKeys.LEVELS)) {
            return "all";
        }
        if (key.equals(ProblemKeys.FLUX)) {
            return "the boundary data";
        }
        if (key.equals(GridKeys.CELLS_Y)) {
            return "same";
        }
        return key.optional() ? "none" : "";
    }
}
