package mgx.figure.adaptive;

import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;
import mgx.experiment.file.Table;
import mgx.figure.paint.Box;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Mark;
import mgx.figure.paint.Sheet;
import mgx.figure.space.MeshLines;
import mgx.figure.space.Viewport;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.grid.Space;

/** The unknowns that the level of the current step smooths. */
public final class SmoothedFigure implements Figure {
    private final Hierarchy hierarchy;
    private final int level;
    private final Space space;
    private final int[] smoothed;
    private final String remark;

    public SmoothedFigure(Subject subject) {
        if (!subject.experiment().isAdaptive()) {
            throw new InputException("Only the levels of an adaptive mesh leave some unknowns out of their sweeps.");
        }
        hierarchy = subject.lab().hierarchy();
        level = subject.moment().level();
        space = hierarchy.space(level);
        smoothed = space.unknowns().stream()
                .filter(node -> hierarchy.smooths(level, node))
                .toArray();
        String unknowns = Numbers.count(space.unknowns().count(), "unknown");
        remark = level == 0
                ? "Level 0 works on its whole mesh: " + unknowns + "."
                : "Level " + level + " smooths " + Numbers.count(smoothed.length) + " of " + unknowns + "."
                        + (subject.get(ViewKeys.RATES) && subject.get(ViewKeys.FORESIGHT)
                                ? " All levels together: " + Numbers.brief(hierarchy.smoothedShare()) + "\u00A0N."
                                : "");
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        Box area = sheet.footnote(remark, box);
        Viewport port = Viewport.of(space, area.inset(5), false);
        MeshLines.paint(
                sheet, port, area, space, sheet.theme().tint(sheet.theme().muted(), 0.35));
        port.offer(sheet);
        Color colour = sheet.theme().series(hierarchy.top() - level);
        double radius = Math.max(1, Math.min(4.5 * sheet.style().lines(), 0.24 * port.pitch(space)));
        Runnable dots = () -> IntStream.of(smoothed)
                .forEach(node ->
                        sheet.fillApart(colour, Mark.CIRCLE.at(port.px(space, node), port.py(space, node), radius)));
        if (smoothed.length > MeshLines.FEW) {
            sheet.roughly(dots);
        } else {
            dots.run();
        }
    }

    @Override
    public Table data() {
        return Table.of(
                List.of("level", "node", "x", "y", "smoothed"),
                space.unknowns().stream(),
                node -> List.of(level, node, space.x(node), space.y(node), hierarchy.smooths(level, node)));
    }

    @Override
    public String description() {
        return remark;
    }
}
