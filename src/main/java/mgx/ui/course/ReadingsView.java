package mgx.ui.course;

import java.util.List;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import mgx.lesson.question.Reading;
import mgx.ui.kit.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Numbers of the student's experiment as they change, each beside its target if it has one. */
final class ReadingsView extends GridPane {

    /** A target with more letters gets a line of its own. */
    private static final int SHORT_TARGET = 16;

    ReadingsView(NumbersModel numbers) {
        setId("readings");
        Widgets.followWhileShown(this, numbers.readings(), this::show);
        Widgets.followWhileShown(this, numbers.outdated(), outdated -> setOpacity(outdated ? 0.5 : 1));
    }

    private void show(List<Reading> readings) {
        getChildren().clear();
        if (readings.isEmpty()) {
            add(Widgets.text("Computing…", "muted"), 0, 0);
        }
        boolean longTargets =
                readings.stream().anyMatch(reading -> reading.target().length() > SHORT_TARGET);
        for (Reading reading : readings) {
            int row = getRowCount();
            Label name = Widgets.text(reading.name());
            setHgrow(name, Priority.ALWAYS);
            Label value = Widgets.word(reading.value(), "key");
            setHalignment(value, HPos.RIGHT);
            addRow(row, name, value);
            if (!reading.target().isEmpty()) {
                Label target = Widgets.text("goal: " + reading.target(), reading.met() ? "right" : "wrong");
                target.setGraphic(new FontIcon(reading.met() ? Feather.CHECK : Feather.X));
                target.setAccessibleText(target.getText() + (reading.met() ? ", met" : ", not met"));
                if (longTargets) {
                    add(target, 0, row + 1, 2, 1);
                } else {
                    add(target, 2, row);
                }
            }
        }
        readings.stream()
                .map(Reading::absence)
                .filter(reason -> !reason.isEmpty())
                .findFirst()
                .ifPresent(reason -> add(Widgets.text(reason, "muted"), 0, getRowCount(), REMAINING, 1));
    }
}
