package mgx.ui.course;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import mgx.lesson.question.OptionsTask;
import mgx.ui.kit.Widgets;

/** The answers to choose from. */
final class OptionsView extends VBox {

    OptionsView(OptionsTask task, ProseView prose, AnswerModel answers, ObservableValue<Optional<Attempt>> attempt) {
        getStyleClass().addAll("column", "options");
        for (OptionsTask.Option option : task.options()) {
            String text = option.text().text(prose.numbers());
            Node button = Widgets.named("option-" + getChildren().size(), button(prose.of(option.text()), text, () -> {
                if (attempt.getValue().filter(Attempt::isSettled).isEmpty()) {
                    answers.choose(text, option);
                }
            }));
            attempt.subscribe(last -> {
                boolean settled = last.filter(Attempt::isSettled).isPresent();
                boolean right = option.verdict().right();
                button.pseudoClassStateChanged(PseudoClass.getPseudoClass("right"), right && settled);
                button.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("wrong"),
                        !right && last.filter(made -> made.given().equals(text)).isPresent());
                button.setMouseTransparent(settled);
                button.setFocusTraversable(!settled);
            });
            getChildren().add(button);
        }
    }

    /** A button with wrapping text and formulas in it has to be a pane. */
    static <P extends Pane> P button(P content, String name, Runnable action) {
        content.getStyleClass().add("option");
        content.setFocusTraversable(true);
        content.setAccessibleRole(AccessibleRole.BUTTON);
        content.setAccessibleText(name);
        content.setOnMouseClicked(event -> action.run());
        content.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
                action.run();
            }
        });
        return content;
    }
}
