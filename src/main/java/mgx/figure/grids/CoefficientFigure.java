package mgx.figure.grids;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgx.experiment.file.Table;
import mgx.experiment.timeline.Field;
import mgx.figure.paint.Box;
import mgx.figure.paint.Chart;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Legend;
import mgx.figure.paint.Mark;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Series;
import mgx.figure.paint.Sheet;
import mgx.figure.space.Curve;
import mgx.figure.space.HeatMap;
import mgx.figure.space.Viewport;
import mgx.figure.view.Subject;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.formula.Formula;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.Boundary;
import mgx.numerics.grid.Centering;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Space;
import mgx.numerics.problem.Coefficients;

/**
 * The coefficient in each direction, on a logarithmic scale.
 *
 * @param polar for each picture, whether the square is drawn as a disc
 */
public record CoefficientFigure(Map<String, Field> logarithms, List<Boolean> polar) implements Figure {
    private static final int SAMPLES = 192;

    public static Figure of(Subject subject) {
        Space space = subject.whole().setup().space();
        if (!space.hasGeometry()) {
            throw new InputException("A bare matrix has no coefficient.");
        }
        Coefficients c = subject.whole().setup().problem().equation().coefficients();
        if (space.dimension() == 1) {
            double[] xs = IntStream.range(0, SAMPLES)
                    .mapToDouble(k -> space.range(Along.X).at((k + 0.5) / SAMPLES))
                    .toArray();
            double[] ys =
                    DoubleStream.of(xs).map(x -> c.cx().formula().at(x, 0)).toArray();
            return new Chart(
                    Curve.axis("x", space),
                    Scale.decades("c", DoubleStream.of(ys).flatMap(y -> DoubleStream.of(0.9 * y, 1.1 * y))),
                    List.of(new Series("c = " + c.cx().formula(), xs, ys, theme -> Pen.of(theme.series(0)), Mark.NONE)),
                    "");
        }
        Map<String, Field> fields = new LinkedHashMap<>();
        boolean isotropic = c.cx().formula().equals(c.cy().formula());
        // The centres of cells lie just inside the edge, where 1/x is still finite.
        Space samples = space instanceof Grid grid
                ? grid.with(axis -> new Axis(SAMPLES, axis.range(), Centering.CELL, Boundary.NEUMANN, Boundary.NEUMANN))
                : space;
        fields.put((isotropic ? "c = " : "Along x: c = ") + c.cx().formula(), logarithm(samples, c.cx().formula()));
        if (!isotropic) {
            fields.put("Along y: c = " + c.cy().formula(), logarithm(samples, c.cy().formula()));
        }
        return new CoefficientFigure(fields, subject.polar() ? List.of(false, true) : List.of(false));
    }

    private static Field logarithm(Space space, Formula c) {
        return new Field(
                space,
                IntStream.range(0, space.size())
                        .mapToDouble(node -> Math.log10(c.at(space.x(node), space.y(node))))
                        .toArray());
    }

    private DoubleSummaryStatistics range() {
        return logarithms.values().stream()
                .flatMapToDouble(field -> DoubleStream.of(field.values()))
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        DoubleSummaryStatistics range = range();
        double spread = range.getMax() > range.getMin() ? 0 : 1;
        ColourMap map = sheet.theme().rising(range.getMin() - spread, range.getMax() + spread);
        Box area = box.inset(0, 0, Legend.barWidth(sheet), 0);
        int count = logarithms.size() * polar.size();
        int k = 0;
        Box last = area;
        for (boolean disc : polar) {
            for (Map.Entry<String, Field> entry : logarithms.entrySet()) {
                Field field = entry.getValue();
                Box cell = area.tile(k++, count, 1.7 * sheet.em());
                Viewport port = Viewport.of(field.space(), cell.inset(4, 1.7 * sheet.em(), 4, 4), disc);
                sheet.text(
                        sheet.ink(),
                        sheet.fitting(
                                sheet.ink(),
                                cell.width(),
                                entry.getKey(),
                                entry.getKey().replaceFirst(" = .*", "")),
                        new Box(cell.x(), port.box().y() - 1.7 * sheet.em(), cell.width(), 1.5 * sheet.em()),
                        Sheet.CENTRE);
                HeatMap.paint(sheet, port, field.space(), node -> field.values()[node], map);
                port.offer(sheet);
                last = port.box();
            }
        }
        Legend.bar(sheet, last, map, logarithm -> Numbers.brief(Math.pow(10, logarithm)));
    }

    @Override
    public Table data() {
        return Table.concatenated(
                List.of("coefficient", "x", "y", "value"),
                List.copyOf(logarithms.entrySet()),
                entry -> entry.getValue().values().length,
                (entry, node) -> List.of(
                        entry.getKey(),
                        entry.getValue().space().x(node),
                        entry.getValue().space().y(node),
                        Math.pow(10, entry.getValue().values()[node])));
    }

    @Override
    public String description() {
        return String.join(" and ", logarithms.keySet()) + ", from " + Numbers.brief(Math.pow(10, range().getMin()))
                + " to " + Numbers.brief(Math.pow(10, range().getMax())) + ".";
    }
}
