package mgx.figure.space;

import static java.util.stream.Collectors.joining;

import java.util.List;
import mgx.experiment.file.Table;
import mgx.figure.paint.Box;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Sheet;

/** Several fields side by side, with a remark. */
public record Panels(
        List<Panel> panels,
        boolean polar,
        boolean drawable,
        @Override boolean moves,
        String remark) implements Figure {
    @Override
    public void paint(Sheet sheet, Box box) {
        Panel.paintAll(sheet, sheet.footnote(remark, box), panels, polar, drawable);
    }

    @Override
    public Table data() {
        return Panel.data(panels);
    }

    @Override
    public String description() {
        return panels.stream().map(Panel::title).collect(joining(". ", "", ". " + remark));
    }
}
