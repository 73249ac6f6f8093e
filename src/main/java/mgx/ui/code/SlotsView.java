package mgx.ui.code;

import java.util.Collections;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import mgx.figure.paint.Style;
import mgx.ui.kit.ViewContext;

/** All places for a student's numbers: in one row, or in more where one would cut their names short. */
final class SlotsView extends GridPane {
    private static final double LEAST_EMS = 12;

    SlotsView(ViewContext context, DiagnosisModel model) {
        setHgap(8);
        setVgap(8);
        setMinWidth(0);
        Stream.of(Slot.values()).forEach(slot -> getChildren().add(new SlotView(context, model, slot)));
        int all = getChildren().size();
        ObservableValue<Style> style = context.session().look().style();
        style.flatMap(now -> widthProperty()
                        .map(width -> Math.max(2, Math.min(all, (int) (width.doubleValue() / (LEAST_EMS * now.em()))))))
                .subscribe(this::arrange);
    }

    private void arrange(int columns) {
        ColumnConstraints even = new ColumnConstraints();
        even.setPercentWidth(100.0 / columns);
        getColumnConstraints().setAll(Collections.nCopies(columns, even));
        for (int k = 0; k < getChildren().size(); k++) {
            setConstraints(getChildren().get(k), k % columns, k / columns);
        }
        // The width changes during a layout, in which a request for more height gets lost.
        Platform.runLater(this::requestLayout);
    }
}
