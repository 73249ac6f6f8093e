package mgx.figure.grids;

import java.awt.Color;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import mgx.figure.paint.Box;
import mgx.figure.paint.Labels;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Sheet;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.Operator;

/**
 * Weights around a vertex, each written where its node lies: a row or a column of a matrix.
 *
 * @param centre the node at the place (x, y). The centre of a coarse cell lies between fine nodes.
 * @param depth the level of those nodes, counted from the finest
 */
record Star(
        String title, Space space, OptionalInt centre, double x, double y, Map<Integer, Double> weights, int depth) {
    Star(String title, Space space, int centre, Map<Integer, Double> weights, int depth) {
        this(title, space, OptionalInt.of(centre), space.x(centre), space.y(centre), weights, depth);
    }

    /** How far to the right of the centre a node lies. */
    double dx(int node) {
        return space.offset(Along.X, x, space.x(node));
    }

    double dy(int node) {
        return space.offset(Along.Y, y, space.y(node));
    }

    static Star ofRow(String title, Operator a, int node, double unit, int depth) {
        Map<Integer, Double> weights = new TreeMap<>();
        a.forEachEntry(node, (column, value) -> {
            // Assembly leaves round-off where a stiffness entry is zero.
            if (Math.abs(value) > 1e-13 * Math.abs(a.diagonal(node))) {
                weights.put(column, unit * value);
            }
        });
        return new Star(title, a.space(), node, weights, depth);
    }

    void paint(Sheet sheet, Box cell) {
        double em = sheet.em();
        Box inner = cell.inset(1.9 * em, 2.6 * em, 1.9 * em, 1.1 * em);
        Box area = space.dimension() == 1
                ? inner.centred(Math.min(inner.width(), 16 * em), 1)
                : inner.centred(Math.min(inner.width(), 1.5 * inner.height()), Math.min(inner.height(), inner.width()));
        sheet.text(sheet.ink(), title, new Box(cell.x(), area.y() - 2.7 * em, cell.width(), 1.4 * em), Sheet.CENTRE);
        double reachX = reach(this::dx);
        double reachY = reach(this::dy);
        IntToDoubleFunction px = node -> area.centreX() + area.width() / 2 * dx(node) / reachX;
        IntToDoubleFunction py = node -> area.centreY() - area.height() / 2 * dy(node) / reachY;
        Color colour = sheet.theme().series(depth);
        weights.keySet()
                .forEach(node -> sheet.line(
                        Pen.of(sheet.theme().tint(colour, 0.45)).sized(0.7),
                        area.centreX(),
                        area.centreY(),
                        px.applyAsDouble(node),
                        py.applyAsDouble(node)));
        if (centre.stream().noneMatch(weights::containsKey)) {
            sheet.dot(sheet.theme().ink(), area.centreX(), area.centreY(), 0.4 * em);
        }
        double widest = weights.values().stream()
                .mapToDouble(weight -> sheet.width(sheet.ink(), written(weight)))
                .max()
                .orElse(0);
        double size = Math.max(0.6, Math.min(weights.size() > 9 ? 0.85 : 1.1, (area.width() / 2 - 0.4 * em) / widest));
        Labels labels = new Labels(sheet, cell.below(Math.max(0, area.y() - 1.3 * em - cell.y())));
        weights.forEach((node, weight) -> {
            Pen pen = (centre.equals(OptionalInt.of(node))
                            ? Pen.of(colour).bold()
                            : space.isUnknown(node) ? sheet.ink() : sheet.muted())
                    .sized(size);
            labels.at(pen, written(weight), px.applyAsDouble(node), py.applyAsDouble(node));
        });
    }

    /** A long fraction would run into its neighbours. */
    private static String written(double weight) {
        String neat = Numbers.neat(weight);
        return neat.contains("/") && neat.length() > 6 ? Numbers.brief(weight) : neat;
    }

    double reach(IntToDoubleFunction offset) {
        return weights.keySet().stream()
                .mapToDouble(node -> Math.abs(offset.applyAsDouble(node)))
                .filter(distance -> distance > 0)
                .max()
                .orElse(1);
    }
}
