package mgx.figure.theory;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.experiment.file.Table;
import mgx.experiment.theory.Prediction;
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
import mgx.figure.paint.Target;
import mgx.figure.paint.Theme;
import mgx.figure.view.Subject;
import mgx.numerics.Numbers;
import mgx.numerics.analysis.FourierAnalysis;
import mgx.numerics.analysis.Frequency;

/** A function of the frequency in 2D, as a map with its peak marked. */
public record SymbolFigure(
        double reach, double[] values, FourierAnalysis.Peak peak, Optional<Box> smooth, String remark)
        implements Figure {
    private static final int SIDE = 41;
    private static final int POINTS = 129;

    /** What one sweep does to each wave. */
    public static Figure smoother(Subject subject) {
        Prediction prediction = subject.computeOrAwait(subject.whole().prediction());
        FourierAnalysis analysis = prediction.analysis();
        String remark =
                "Smoothing factor μ = " + Numbers.factor(prediction.smoothing().value())
                        + (analysis.smoother().isScalar()
                                ? ", the largest value among the high frequencies."
                                : ". The colours also pass each wave on to a harmonic, which μ counts and this picture does not.");
        if (analysis.dimension() == 1) {
            return curves(
                    Math.PI,
                    "|S(θ)|",
                    remark,
                    curve("Low", 0, Math.PI / 2, analysis::amplification, theme -> Pen.of(theme.mode(false))),
                    curve("High", Math.PI / 2, Math.PI, analysis::amplification, theme -> Pen.of(theme.mode(true))));
        }
        double x = Math.PI / analysis.transfer().ratioX();
        double y = Math.PI / analysis.transfer().ratioY();
        return new SymbolFigure(
                Math.PI,
                sample(Math.PI, analysis::amplification),
                prediction.smoothing(),
                Optional.of(new Box(-x, -y, 2 * x, 2 * y)),
                remark);
    }

    /** The spectral radius of the block of each low frequency. */
    public static Figure twoGrid(Subject subject) {
        Prediction prediction = subject.computeOrAwait(subject.whole().prediction());
        FourierAnalysis.Peak peak = prediction.twoGrid().require();
        String remark = "Two-grid factor ρ = " + Numbers.factor(peak.value()) + ", the largest value.";
        return prediction.analysis().dimension() == 1
                ? curves(
                        Math.PI / 2,
                        "ρ of the block",
                        remark,
                        curve(
                                "θ with its harmonic",
                                0,
                                Math.PI / 2,
                                prediction.analysis()::twoGrid,
                                theme -> Pen.of(theme.series(0))))
                : new SymbolFigure(
                        Math.PI / 2,
                        sample(Math.PI / 2, prediction.analysis()::twoGrid),
                        peak,
                        Optional.empty(),
                        remark);
    }

    private static Series curve(
            String name, double from, double to, ToDoubleFunction<Frequency> function, Function<Theme, Pen> pen) {
        double[] thetas = IntStream.range(0, POINTS)
                .mapToDouble(k -> from + (to - from) * k / (POINTS - 1))
                .toArray();
        return new Series(
                name,
                thetas,
                DoubleStream.of(thetas)
                        .map(theta -> function.applyAsDouble(new Frequency(theta, 0)))
                        .toArray(),
                pen,
                Mark.NONE);
    }

    private static Chart curves(double reach, String name, String remark, Series... series) {
        double largest = Stream.of(series)
                .flatMapToDouble(s -> DoubleStream.of(s.y()))
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        return new Chart(
                new Scale("Frequency θ", 0, reach, Scale.Kind.ANGLE),
                Scale.linear(name, 0, 1.04 * Scale.roundUp(Math.max(0.01, largest))),
                List.of(series),
                remark);
    }

    private static Frequency frequency(double reach, int cell) {
        int row = cell / SIDE;
        return new Frequency(reach * (2.0 * (cell % SIDE) / (SIDE - 1) - 1), reach * (2.0 * row / (SIDE - 1) - 1));
    }

    private static double[] sample(double reach, ToDoubleFunction<Frequency> function) {
        return IntStream.range(0, SIDE * SIDE)
                .mapToDouble(cell -> function.applyAsDouble(frequency(reach, cell)))
                .toArray();
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        Plot plot = Plot.squareAxes(
                sheet,
                sheet.footnote(remark, box).inset(0, 0, Legend.barWidth(sheet), 0),
                new Scale("θ₁", -reach, reach, Scale.Kind.ANGLE),
                new Scale("θ₂", -reach, reach, Scale.Kind.ANGLE));
        ColourMap map = sheet.theme()
                .rising(
                        0,
                        Scale.roundUp(DoubleStream.of(values)
                                .filter(Double::isFinite)
                                .max()
                                .orElse(1)));
        plot.shade(sheet, SIDE, SIDE, (column, row) -> map.rgb(values[row * SIDE + column]));
        smooth.map(low -> plot.region(low.x(), low.y(), low.right(), low.bottom()))
                .ifPresentOrElse(
                        low -> {
                            sheet.draw(Pen.of(sheet.theme().paper()).sized(1.6), low.shape());
                            sheet.draw(Pen.of(sheet.theme().mode(false)).sized(0.8), low.shape());
                            sheet.badge(
                                    Pen.of(sheet.theme().mode(false)).sized(0.92), "low", low.centreX(), low.centreY());
                        },
                        () -> sheet.ring(
                                plot.px(peak.at().x()), plot.py(peak.at().y()), 0.5 * sheet.em()));
        Legend.bar(sheet, plot.box(), map, Numbers::brief);
        DoubleToIntFunction index = theta -> (int) Math.min(SIDE - 1, (theta / reach + 1) / 2 * SIDE);
        sheet.locate(
                plot.box(),
                (x, y) -> Optional.of(new Target.Value(
                        Numbers.factor(values[index.applyAsInt(plot.yAt(y)) * SIDE + index.applyAsInt(plot.xAt(x))]))));
    }

    @Override
    public Table data() {
        return Table.of(
                List.of("theta_1", "theta_2", "value"),
                IntStream.range(0, values.length),
                cell -> List.of(
                        frequency(reach, cell).x(), frequency(reach, cell).y(), values[cell]));
    }

    @Override
    public String description() {
        return remark;
    }
}
