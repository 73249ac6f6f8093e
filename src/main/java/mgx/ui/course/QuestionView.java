package mgx.ui.course;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mgx.figure.paint.Drawing;
import mgx.lesson.question.ChallengeTask;
import mgx.lesson.question.DrawTask;
import mgx.lesson.question.NumberTask;
import mgx.lesson.question.OptionsTask;
import mgx.lesson.question.OrderTask;
import mgx.lesson.question.Question;
import mgx.lesson.question.TableTask;
import mgx.lesson.question.Task;
import mgx.ui.kit.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A question, the way to answer it, and what came of the last attempt. */
final class QuestionView extends VBox {
    private final AnswerModel answers;
    private final Question question;
    private final ProseView prose;
    private final ObservableValue<Optional<Attempt>> attempt;
    private final ObservableValue<Boolean> open;
    private final VBox feedback = Widgets.named("feedback", Widgets.column());
    private final VBox hint = new VBox();

    QuestionView(LessonModel model, Question question, ProseView prose, Consumer<Node> reveal) {
        this.answers = model.attempts();
        this.question = question;
        this.prose = prose;
        attempt = answers.attempt().when(sceneProperty().isNotNull());
        open = attempt.map(last -> last.filter(Attempt::isSettled).isEmpty());
        Runnable showHint = () -> {
            hint.getChildren().setAll(Widgets.styled(prose.of(question.hint()), "hint"));
            reveal.accept(hint);
        };
        getChildren()
                .addAll(
                        Widgets.row(
                                Widgets.wide(Widgets.text(question.task().label(), "kind")),
                                Widgets.shownWhen(
                                        open,
                                        Widgets.named("hint", Widgets.button("Hint", showHint, Styles.FLAT, "quiet"))),
                                Widgets.shownWhen(
                                        open.map(asked -> !asked),
                                        Widgets.named(
                                                "again",
                                                Widgets.button("Ask again", model::askAgain, Styles.FLAT, "quiet")))),
                        prose.of(question.ask()),
                        input(question.task(), model.numbers()),
                        Widgets.shownWhen(Bindings.isNotEmpty(hint.getChildren()), hint),
                        Widgets.shownWhen(attempt.map(Optional::isPresent), feedback));
        getStyleClass().addAll("column", "question");
        attempt.subscribe(last -> last.ifPresent(this::show));
        attempt.subscribe((before, now) -> reveal.accept(feedback));
    }

    private Node input(Task task, NumbersModel numbers) {
        if (task instanceof OptionsTask options) {
            return new OptionsView(options, prose, answers, attempt);
        }
        if (task instanceof TableTask table) {
            return new EntriesView(table, prose, numbers.values().get(), answers, open);
        }
        if (task instanceof OrderTask order) {
            return new OrderView(order, prose, answers, open);
        }
        if (task instanceof ChallengeTask challenge) {
            return Widgets.column(
                    new ReadingsView(numbers),
                    Widgets.shownWhen(open, check("Check my settings", () -> answers.check(challenge))));
        }
        if (task instanceof DrawTask draw) {
            Button clear = Widgets.named(
                    "clear", Widgets.button("Clear", () -> answers.drawing().set(Drawing.EMPTY), Styles.FLAT));
            return Widgets.shownWhen(open, Widgets.row(check("Show the truth", () -> answers.compare(draw)), clear));
        }
        return number((NumberTask) task);
    }

    static Button check(String words, Runnable action) {
        return Widgets.named("check", Widgets.button(words, action, Styles.ACCENT));
    }

    private Node number(NumberTask task) {
        TextField field = Widgets.named("answer", new TextField());
        attempt.subscribe(last -> {
            field.setText(last.map(Attempt::given).orElse(""));
            // The next try replaces a wrong number.
            if (field.isFocused() && last.filter(Attempt::isWrong).isPresent()) {
                field.selectAll();
            }
        });
        field.setPromptText("Your number");
        field.setAccessibleText("Your answer");
        field.setOnAction(event -> {
            if (open.getValue()) {
                answers.answer(task, field.getText());
            }
        });
        field.editableProperty().bind(open);
        HBox row = Widgets.row(
                Widgets.wide(field),
                Widgets.shownWhen(open, check("Check", () -> answers.answer(task, field.getText()))));
        return Widgets.shownWhen(
                attempt.map(last -> last.filter(made -> made.outcome() == Attempt.Outcome.EARLIER)
                        .isEmpty()),
                row);
    }

    private void show(Attempt last) {
        Label verdict = Widgets.named("verdict", Widgets.text(last.outcome().words));
        if (last.outcome() == Attempt.Outcome.RIGHT || last.isWrong()) {
            verdict.getStyleClass().add(last.isWrong() ? "wrong" : "right");
            verdict.setGraphic(new FontIcon(last.isWrong() ? Feather.X_CIRCLE : Feather.CHECK_CIRCLE));
        }
        feedback.getChildren().setAll(verdict);
        if (!last.reply().isEmpty()) {
            feedback.getChildren().add(prose.of(last.reply()));
        }
        if (last.isSettled()) {
            feedback.getChildren().add(prose.of(question.explanation()));
            hint.getChildren().clear();
        } else {
            feedback.getChildren()
                    .add(Widgets.named(
                            "give-up", Widgets.button("Show me the answer", answers::giveUp, Styles.FLAT, "quiet")));
        }
    }
}
