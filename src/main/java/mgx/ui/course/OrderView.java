package mgx.ui.course;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import mgx.lesson.question.OrderTask;
import mgx.lesson.text.Prose;
import mgx.ui.kit.Widgets;

/** Lines that are put in order by clicking them one after the other. A second click takes a line back. */
final class OrderView extends VBox {
    private final List<Integer> chosen = new ArrayList<>();
    private final Map<Integer, Label> numbers = new HashMap<>();
    private final Map<Integer, Node> lines = new HashMap<>();
    private final VBox list = Widgets.styled(Widgets.column(), "options");
    private final Button check;

    OrderView(OrderTask task, ProseView prose, AnswerModel answers, ObservableValue<Boolean> open) {
        for (int line : task.shuffled()) {
            Label number = Widgets.word("", "place");
            Prose text = task.lines().get(line);
            numbers.put(line, number);
            lines.put(
                    line,
                    Widgets.named(
                            "line-" + line,
                            OptionsView.button(Widgets.row(number, Widgets.wide(prose.of(text))), text.label(), () -> {
                                if (open.getValue()) {
                                    toggle(line);
                                }
                            })));
        }
        check = QuestionView.check(
                "Check",
                () -> answers.record(
                        chosen.stream().map(line -> Integer.toString(line + 1)).collect(joining(" ")),
                        task.mark(chosen)));
        getStyleClass().add("column");
        getChildren()
                .addAll(
                        list,
                        Widgets.shownWhen(
                                open,
                                Widgets.row(
                                        check,
                                        Widgets.text(
                                                "Click the lines in order. A second click takes one back.", "muted"))));
        open.subscribe(asked -> {
            List<Integer> order = asked
                    ? task.shuffled()
                    : IntStream.range(0, lines.size()).boxed().toList();
            chosen.clear();
            chosen.addAll(asked ? List.of() : order);
            list.getChildren().setAll(order.stream().map(lines::get).toList());
            list.setMouseTransparent(!asked);
            renumber();
        });
    }

    private void toggle(int line) {
        if (!chosen.remove(Integer.valueOf(line))) {
            chosen.add(line);
        }
        renumber();
    }

    private void renumber() {
        numbers.forEach((line, label) ->
                label.setText(chosen.contains(line) ? Integer.toString(chosen.indexOf(line) + 1) : ""));
        check.setDisable(chosen.size() < lines.size());
    }
}
