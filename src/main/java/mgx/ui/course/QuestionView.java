package mgx.ui.course;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import mgx.lesson.Question;
import mgx.ui.kit.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A question, the way to answer it, and what came of the last attempt. */
final class QuestionView extends VBox {
    private final LessonModel model;
    private final Question question;
    private final ProseView prose;
    private final VBox feedback = Widgets.named("feedback", Widgets.column());
    private final VBox hint = new VBox();

    QuestionView(LessonModel model, Question question, ProseView prose, Consumer<Node> reveal) {
        this.model = model;
        this.question = question;
        this.prose = prose;
        Question.Task task = question.task();
        String kind = question.isPrediction()
                ? "Predict, then watch"
                : task instanceof Question.Challenge ? "Challenge" : "Question";
        ObservableValue<Optional<LessonModel.Attempt>> attempt =
                model.attempt().when(sceneProperty().isNotNull());
        ObservableValue<Boolean> settled =
                attempt.map(last -> last.filter(LessonModel.Attempt::settled).isPresent());
        Node input = task instanceof Question.Options options
                ? options(options, attempt)
                : task instanceof Question.Value value
                        ? number(value)
                        : Widgets.named(
                                "check",
                                Widgets.button(
                                        "Check my experiment",
                                        () -> model.check((Question.Challenge) task),
                                        Styles.ACCENT));
        input.disableProperty().bind(settled);
        Button ask = Widgets.named(
                "hint",
                Widgets.button(
                        "Hint",
                        () -> {
                            hint.getChildren().setAll(Widgets.styled(prose.of(question.hint()), "hint"));
                            reveal.accept(hint);
                        },
                        Styles.FLAT,
                        "quiet"));
        Button again = Widgets.named("again", Widgets.button("Ask again", model::askAgain, Styles.FLAT, "quiet"));
        getChildren()
                .addAll(
                        Widgets.row(
                                Widgets.wide(Widgets.text(kind, "kind")),
                                Widgets.shownWhen(settled.map(done -> !done), ask),
                                Widgets.shownWhen(settled, again)),
                        prose.of(question.ask()),
                        Widgets.shownWhen(Bindings.isNotEmpty(hint.getChildren()), hint),
                        Widgets.shownWhen(settled.map(done -> !done || !(task instanceof Question.Challenge)), input),
                        Widgets.shownWhen(attempt.map(Optional::isPresent), feedback));
        getStyleClass().addAll("column", "question");
        attempt.subscribe(last -> last.ifPresent(this::show));
        attempt.subscribe((before, now) -> reveal.accept(feedback));
    }

    private Node options(Question.Options task, ObservableValue<Optional<LessonModel.Attempt>> attempt) {
        VBox list = Widgets.styled(Widgets.column(), "options");
        for (Question.Option option : task.options()) {
            String text = option.text().text(prose.numbers());
            // A button with wrapping text and formulas in it has to be a pane.
            VBox button = Widgets.named(
                    "option-" + list.getChildren().size(), Widgets.styled(prose.of(option.text()), "option"));
            button.setFocusTraversable(true);
            button.setAccessibleRole(AccessibleRole.BUTTON);
            button.setAccessibleText(text);
            button.setOnMouseClicked(event -> model.choose(task, option));
            button.setOnKeyPressed(event -> {
                if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
                    model.choose(task, option);
                }
            });
            attempt.subscribe(last -> {
                button.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("right"),
                        option.verdict().right()
                                && last.filter(LessonModel.Attempt::settled).isPresent());
                button.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("wrong"),
                        !option.verdict().right()
                                && last.filter(made -> made.given().equals(text))
                                        .isPresent());
            });
            list.getChildren().add(button);
        }
        return list;
    }

    private Node number(Question.Value task) {
        TextField field = Widgets.named(
                "answer",
                new TextField(
                        model.attempt().get().map(LessonModel.Attempt::given).orElse("")));
        field.setPromptText("0.25, 1/4 or 2.5e-1");
        field.setAccessibleText("Your answer");
        field.setOnAction(event -> model.answer(task, field.getText()));
        return Widgets.row(
                Widgets.wide(field),
                Widgets.named(
                        "check", Widgets.button("Check", () -> model.answer(task, field.getText()), Styles.ACCENT)));
    }

    private void show(LessonModel.Attempt attempt) {
        boolean right = attempt.verdict().right();
        Label verdict = Widgets.named(
                "verdict",
                Widgets.text(right ? "Right." : attempt.settled() ? "Not so." : "Not yet.", right ? "right" : "wrong"));
        verdict.setGraphic(new FontIcon(right ? Feather.CHECK_CIRCLE : Feather.X_CIRCLE));
        feedback.getChildren().setAll(verdict);
        if (!attempt.verdict().reply().blocks().isEmpty()) {
            feedback.getChildren().add(prose.of(attempt.verdict().reply()));
        }
        feedback.getChildren()
                .add(
                        attempt.settled()
                                ? prose.of(question.explanation())
                                : Widgets.named(
                                        "give-up",
                                        Widgets.button(
                                                "Show me the answer",
                                                () -> model.giveUp(question),
                                                Styles.FLAT,
                                                "quiet")));
        hint.getChildren().removeIf(shown -> attempt.settled());
    }
}
