package mgx.figure.space;

import java.util.ArrayList;
import java.util.List;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Sheet;
import mgx.figure.view.Subject;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Interval;
import mgx.numerics.grid.Space;
import mgx.numerics.problem.Flow;

/** The velocity of a flow, as arrows to lay over a field. */
public record FlowArrows(List<Arrow> arrows) {
    private static final int PER_SIDE = 6;

    /** The velocity is a share of the largest. */
    record Arrow(double x, double y, double bx, double by) {}

    /** With no flow there are no arrows. */
    public static FlowArrows of(Subject subject) {
        Space space = subject.whole().setup().space();
        Flow flow = subject.whole().setup().problem().equation().coefficients().flow();
        if (flow.isStill() || subject.polar()) {
            return new FlowArrows(List.of());
        }
        List<Arrow> all = new ArrayList<>();
        for (int k = 0; k < (space.dimension() == 1 ? PER_SIDE : PER_SIDE * PER_SIDE); k++) {
            double x = place(space.range(Along.X), k % PER_SIDE);
            double y = space.dimension() == 1 ? 0 : place(space.range(Along.Y), k / PER_SIDE);
            all.add(new Arrow(
                    x, y, flow.bx().formula().at(x, y), flow.by().formula().at(x, y)));
        }
        all.removeIf(arrow -> !Double.isFinite(Math.hypot(arrow.bx(), arrow.by())));
        double fastest = all.stream()
                .mapToDouble(arrow -> Math.hypot(arrow.bx(), arrow.by()))
                .max()
                .orElse(0);
        return new FlowArrows(all.stream()
                .filter(arrow -> Math.hypot(arrow.bx(), arrow.by()) > 0.03 * fastest)
                .map(arrow -> new Arrow(arrow.x(), arrow.y(), arrow.bx() / fastest, arrow.by() / fastest))
                .toList());
    }

    private static double place(Interval range, int k) {
        return range.from() + range.length() * (k + 0.5) / PER_SIDE;
    }

    /** Over a map. */
    public void paint(Sheet sheet, Viewport view) {
        double room = 0.7 * Math.min(view.box().width(), view.box().height()) / PER_SIDE;
        arrows.forEach(
                arrow -> paint(sheet, arrow, view.px(arrow.x(), arrow.y()), view.py(arrow.x(), arrow.y()), room));
    }

    /** Along the foot of a curve's plot. */
    public void paint(Sheet sheet, Plot plot) {
        double room = Math.min(3 * sheet.em(), 0.6 * plot.box().width() / PER_SIDE);
        arrows.forEach(
                arrow -> paint(sheet, arrow, plot.px(arrow.x()), plot.box().bottom() - 0.7 * sheet.em(), room));
    }

    private static void paint(Sheet sheet, Arrow arrow, double x, double y, double room) {
        double speed = Math.hypot(arrow.bx(), arrow.by());
        double scale = room * (0.25 + 0.75 * speed) / speed;
        Arrows one = new Arrows(sheet);
        one.add(x, y, scale * arrow.bx(), scale * arrow.by());
        one.draw(sheet, sheet.ink().sized(0.6));
    }
}
