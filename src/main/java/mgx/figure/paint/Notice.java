package mgx.figure.paint;

import java.util.List;
import mgx.experiment.file.Table;

/** A sentence in place of a picture, saying why there is none. */
public record Notice(@Override String description) implements Figure {
    @Override
    public void paint(Sheet sheet, Box box) {
        Pen pen = sheet.muted().sized(1.1);
        double width = Math.min(box.width() - 2 * sheet.em(), 32 * sheet.em());
        sheet.heading(
                pen,
                description,
                box.centred(
                        width,
                        1.54 * sheet.em() * sheet.wrap(pen, description, width).size()),
                Sheet.CENTRE);
    }

    @Override
    public Table data() {
        return new Table(List.of("note"), List.of(List.of(Hints.removedFrom(description))));
    }
}
