package mgx.ui.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import mgx.lesson.question.TableTask;
import mgx.lesson.text.Quote;
import mgx.ui.kit.Widgets;

/** A table or a stencil to fill in. An entry turns green or red when the student leaves it. */
final class EntriesView extends VBox {
    private final AnswerModel answers;
    private final ObservableValue<Boolean> open;
    private final List<TextField> fields = new ArrayList<>();
    private final List<Double> truths = new ArrayList<>();

    /** Until the page's numbers are computed, {@code values} is empty and the table waits. */
    EntriesView(
            TableTask task,
            ProseView prose,
            Map<Quote, Double> values,
            AnswerModel answers,
            ObservableValue<Boolean> open) {
        this.answers = answers;
        this.open = open;
        GridPane grid = Widgets.styled(new GridPane(), "entries");
        for (int column = 0; column < task.columns().size(); column++) {
            grid.add(heading(prose.of(task.columns().get(column))), column + 1, 0);
        }
        for (int row = 0; row < task.rows().size(); row++) {
            TableTask.Row given = task.rows().get(row);
            grid.add(heading(prose.of(given.name())), 0, row + 1);
            for (int column = 0; column < given.cells().size(); column++) {
                Node cell = cell(given.cells().get(column), values, "Row " + (row + 1) + ", column " + (column + 1));
                GridPane.setHalignment(cell, HPos.CENTER);
                grid.add(cell, column + 1, row + 1);
            }
        }
        getStyleClass().add("column");
        getChildren()
                .addAll(
                        grid,
                        Widgets.shownWhen(
                                open,
                                Widgets.row(
                                        QuestionView.check("Check", this::check),
                                        Widgets.text(
                                                "Press Enter after each entry. You may type fractions.", "muted"))));
        setDisable(values.isEmpty());
        open.subscribe(asked -> {
            for (int k = 0; k < fields.size(); k++) {
                fields.get(k).setText(asked || values.isEmpty() ? "" : TableTask.text(truths.get(k)));
                fields.get(k).setEditable(asked);
                colour(k);
            }
        });
    }

    private static Node heading(VBox name) {
        name.setMinWidth(USE_PREF_SIZE);
        name.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        GridPane.setHalignment(name, HPos.CENTER);
        return name;
    }

    private Node cell(TableTask.Cell cell, Map<Quote, Double> values, String name) {
        Optional<Double> value = cell.value().map(values::get);
        if (!cell.asked()) {
            return Widgets.styled(new Label(value.map(TableTask::text).orElse("")), "given");
        }
        int index = fields.size();
        TextField field = Widgets.named("entry-" + index, new TextField());
        field.setAccessibleText(name);
        field.setOnAction(event -> goOn(index));
        field.focusedProperty().subscribe((before, now) -> colour(index));
        fields.add(field);
        truths.add(value.orElse(0.0));
        return field;
    }

    private TableTask.State state(int index) {
        return TableTask.state(truths.get(index), fields.get(index).getText());
    }

    private void colour(int index) {
        fields.get(index)
                .pseudoClassStateChanged(PseudoClass.getPseudoClass("right"), state(index) == TableTask.State.RIGHT);
        fields.get(index)
                .pseudoClassStateChanged(PseudoClass.getPseudoClass("wrong"), state(index) == TableTask.State.WRONG);
    }

    /** Enter leads from a right entry to the next that is not, and after the last one it checks the table. A wrong one gets its reply. */
    private void goOn(int index) {
        colour(index);
        if (state(index) == TableTask.State.WRONG) {
            check();
            fields.get(index).selectAll();
            return;
        }
        if (state(index) == TableTask.State.RIGHT) {
            boolean anyRed = IntStream.range(0, fields.size()).anyMatch(k -> state(k) == TableTask.State.WRONG);
            answers.entryCorrected(anyRed ? Optional.of(TableTask.mark(truths, typed())) : Optional.empty());
        }
        IntStream.range(1, fields.size())
                .map(offset -> (index + offset) % fields.size())
                .filter(next -> state(next) != TableTask.State.RIGHT)
                .findFirst()
                .ifPresentOrElse(next -> fields.get(next).requestFocus(), this::check);
    }

    private List<String> typed() {
        return fields.stream().map(field -> field.getText().strip()).toList();
    }

    private void check() {
        if (open.getValue()) {
            List<String> typed = typed();
            IntStream.range(0, fields.size()).forEach(this::colour);
            answers.record(String.join("; ", typed), TableTask.mark(truths, typed));
        }
    }
}
