package mgx.figure.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgx.experiment.diagnosis.Contrast;
import mgx.experiment.file.Table;
import mgx.experiment.timeline.Field;
import mgx.figure.paint.Box;
import mgx.figure.paint.Chart;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Legend;
import mgx.figure.paint.Mark;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Series;
import mgx.figure.paint.Sheet;
import mgx.figure.space.Curve;
import mgx.figure.space.HeatMap;
import mgx.figure.space.Panel;
import mgx.figure.space.Viewport;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Space;

/** A student's vector over ours, and their difference. */
public record ContrastFigure(Contrast.OfVectors contrast, boolean alike) implements Figure {
    /** The figure for vectors or for norms. They are alike if they differ by rounding only. */
    public static Figure of(Contrast contrast, boolean alike) {
        if (contrast instanceof Contrast.OfVectors vectors) {
            return new ContrastFigure(vectors, alike);
        }
        Contrast.OfNorms norms = (Contrast.OfNorms) contrast;
        double[] cycles = IntStream.range(norms.first(), norms.first() + norms.theirs().length)
                .asDoubleStream()
                .toArray();
        return new Chart(
                Scale.whole("Cycles", 0, cycles[cycles.length - 1]),
                Scale.decades(
                        "Residual",
                        DoubleStream.concat(DoubleStream.of(norms.theirs()), DoubleStream.of(norms.ours()))),
                List.of(
                        Series.numbered(0, "Ours", cycles, norms.ours()),
                        Series.numbered(1, "Yours", cycles, norms.theirs())),
                "Ours are scaled to start where yours do.");
    }

    private String differenceName() {
        return alike ? "Yours − ours: rounding only" : "Yours − ours";
    }

    private double limit() {
        return Scale.roundUp(Math.max(finitePeak(contrast.theirs()), finitePeak(contrast.ours())));
    }

    private static double finitePeak(Field field) {
        return DoubleStream.of(field.values())
                .map(Math::abs)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** Rounding is drawn on the scale of the vectors, where it is as invisible as it is harmless. */
    private double differenceLimit() {
        return alike ? limit() : Scale.roundUp(finitePeak(contrast.difference()));
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        if (contrast.ours().space().dimension() == 1) {
            paintCurves(sheet, box);
        } else {
            paintMaps(sheet, box);
        }
    }

    private void paintCurves(Sheet sheet, Box box) {
        Space space = contrast.ours().space();
        Pen ours = Pen.of(sheet.theme().series(0)).sized(1.5);
        Pen theirs = Pen.of(sheet.theme().series(1)).sized(0.8).dashed(Pen.Dash.DASHED);
        Box area = Legend.top(
                sheet,
                box,
                List.of(
                        new Legend.Item("Ours", ours, Mark.NONE),
                        new Legend.Item("Yours", theirs, Mark.NONE),
                        new Legend.Item(differenceName(), sheet.ink().sized(0.8), Mark.NONE)));
        Scale small = Scale.signed("", differenceLimit());
        Plot both = Plot.axesInLine(sheet, area.row(0, 2), Curve.axis("", space), values(), small);
        Curve.line(sheet, both, space, node -> contrast.ours().values()[node], ours);
        Curve.line(sheet, both, space, node -> contrast.theirs().values()[node], theirs);
        Plot lower = Plot.axesInLine(sheet, area.row(1, 2), Curve.axis("x", space), small, values());
        double[] difference = contrast.difference().values();
        Curve.paint(sheet, lower, space, node -> difference[node], sheet.theme().ink());
    }

    /** It leaves out a sign that neither vector takes. */
    private Scale values() {
        double least = DoubleStream.concat(
                        DoubleStream.of(contrast.ours().values()),
                        DoubleStream.of(contrast.theirs().values()))
                .min()
                .orElse(0);
        return least >= 0 ? Scale.linear("", -0.04 * limit(), 1.04 * limit()) : Scale.signed("", limit());
    }

    /** The two vectors share a colour bar, and their difference has the rest of the room. */
    private void paintMaps(Sheet sheet, Box box) {
        List<Panel> panels = panels();
        double bar = Legend.barWidth(sheet);
        double side = Math.min((box.width() - bar) / 2, box.height() / 2 - 1.5 * sheet.em());
        Box pair = box.top(side + 1.5 * sheet.em())
                .centred(2 * side + bar, side + 1.5 * sheet.em())
                .inset(0, 0, bar, 0);
        paintMap(sheet, pair.cell(0, 2, 0, 1), panels.get(0), false);
        paintMap(sheet, pair.cell(1, 2, 0, 1), panels.get(1), true);
        paintMap(sheet, box.inset(0, pair.height(), bar, 0), panels.get(2), true);
    }

    private static void paintMap(Sheet sheet, Box tile, Panel panel, boolean withBar) {
        Space space = panel.field().space();
        Viewport view = Viewport.of(space, tile.inset(4, 1.5 * sheet.em(), 4, 8), false);
        ColourMap map = sheet.theme().signed(panel.limit());
        sheet.text(
                sheet.ink(),
                panel.title(),
                new Box(tile.x(), view.box().y() - 1.5 * sheet.em(), tile.width(), 1.4 * sheet.em()),
                Sheet.CENTRE);
        HeatMap.paint(sheet, view, space, node -> panel.field().values()[node], map);
        if (withBar) {
            Legend.bar(sheet, view.box(), map, value -> Numbers.significant(value, 2));
        }
    }

    private List<Panel> panels() {
        return List.of(
                Panel.still("Yours", contrast.theirs(), limit(), 0),
                Panel.still("Ours", contrast.ours(), limit(), 0),
                Panel.still(differenceName(), contrast.difference(), differenceLimit(), 0));
    }

    @Override
    public Optional<String> title() {
        return Optional.of(contrast.name());
    }

    @Override
    public Table data() {
        return Panel.data(panels());
    }

    @Override
    public String description() {
        return "Your " + contrast.name() + " and ours differ by at most "
                + Numbers.brief(contrast.difference().peak()) + ".";
    }
}
