package mgx.figure.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgx.experiment.file.Table;
import mgx.experiment.theory.MatrixTheory;
import mgx.figure.paint.Chart;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Mark;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Series;
import mgx.figure.paint.TableFigure;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Numbers;

/** The ingredients of the classical convergence proofs, measured on a small grid. */
public final class ClassicalFigures {
    private final MatrixTheory theory;
    private final boolean foresight;

    public ClassicalFigures(Subject subject) {
        theory = subject.await(subject.whole().matrixTheory());
        foresight = subject.get(ViewKeys.FORESIGHT);
    }

    private String where() {
        return "On " + theory.space().describe() + ".";
    }

    public Figure eigenvalues() {
        return new EigenvalueFigure(theory);
    }

    public Figure norms() {
        return new TableFigure(
                new Table(
                        List.of("Matrix", "Radius ρ", "Norm", "Energy norm"),
                        theory.operators().stream()
                                .map(m -> List.<Object>of(m.name(), m.radius(), m.norm(), m.energyNorm()))
                                .toList()),
                where()
                        + " T is the coarse correction I − P (coarse A)⁻¹ R A. It leaves some errors as they are, so its norm is at least 1.");
    }

    public Figure corrected() {
        double[] sweeps =
                IntStream.range(0, theory.corrected().length).asDoubleStream().toArray();
        double[] bounds = IntStream.range(0, sweeps.length)
                .mapToDouble(theory::productBound)
                .toArray();
        return new Chart(
                Scale.whole("Sweeps ν", 0, sweeps.length - 1.0),
                Scale.fromZero("", DoubleStream.of(bounds)),
                List.of(
                        Series.numbered(0, "Norm of ν sweeps and a correction", sweeps, theory.corrected()),
                        Series.numbered(1, "Product of the two norms", sweeps, bounds)),
                where() + " The correction needs the smoother before it.");
    }

    /** On two logarithmic axes 1/ν is a straight line. */
    public Figure smoothingProperty() {
        double[] values = Arrays.copyOfRange(theory.smoothed(), 1, theory.smoothed().length);
        double[] sweeps =
                IntStream.rangeClosed(1, values.length).asDoubleStream().toArray();
        double[] reference = DoubleStream.of(sweeps).map(count -> 1 / count).toArray();
        return new Chart(
                Scale.doublings("Sweeps ν", DoubleStream.of(sweeps)),
                Scale.decades("", DoubleStream.concat(DoubleStream.of(values), DoubleStream.of(reference))),
                List.of(
                        Series.numbered(0, "Largest residual, divided by ‖A‖", sweeps, values),
                        reference("1/ν", sweeps, reference)),
                where() + " For a good smoother the curve falls like 1/ν.");
    }

    private static Series reference(String name, double[] x, double[] y) {
        return new Series(name, x, y, theme -> Pen.of(theme.muted()).sized(0.7).dashed(Pen.Dash.DASHED), Mark.NONE);
    }

    private double[] column(ToDoubleFunction<MatrixTheory.OnLevel> part) {
        return theory.levels().stream().mapToDouble(part).toArray();
    }

    public Figure approximationProperty() {
        double[] h = column(MatrixTheory.OnLevel::spacing);
        double[] norms = column(MatrixTheory.OnLevel::approximation);
        double[] squares = DoubleStream.of(h).map(spacing -> spacing * spacing).toArray();
        return new Chart(
                Scale.doublings("Spacing h", DoubleStream.of(h)),
                Scale.decades("", DoubleStream.concat(DoubleStream.of(norms), DoubleStream.of(squares))),
                List.of(Series.numbered(0, "‖T A⁻¹‖", h, norms), reference("h²", h, squares)),
                foresight
                        ? "On the finest of these it is " + Numbers.brief(norms[h.length - 1] / squares[h.length - 1])
                                + " h²."
                        : "");
    }

    public Figure contraction() {
        Scale x = Scale.whole("Finest level", 0.7, theory.levels().size() + 0.3);
        List<Series> series = new ArrayList<>(List.of(Series.numbered(
                0,
                "Energy norm of the cycle",
                column(MatrixTheory.OnLevel::level),
                column(MatrixTheory.OnLevel::contraction))));
        theory.bound().found().ifPresent(bound -> series.add(Series.level("Bound", x, bound.value(), Pen.Dash.DASHED)));
        return new Chart(
                x, Scale.fromZero("", series.stream().flatMapToDouble(s -> DoubleStream.of(s.y()))), series, "");
    }

    public Figure bounds() {
        List<List<Object>> rows = List.of(
                List.of("Energy norm of the cycle", theory.cycle().energyNorm()),
                List.of("Bound C/(C + 2ν)", theory.bound().number(MatrixTheory.Bound::value)),
                List.of("Its constant C", theory.bound().number(MatrixTheory.Bound::constant)),
                List.of("Greenbaum's (κ′ − 1)/(κ′ + 1)", theory.idealRate()),
                List.of("Its condition number κ′", theory.reducedCondition()));
        return new TableFigure(
                new Table(List.of("On " + theory.space().describe(), "Value"), rows),
                theory.bound().either(bound -> "The bound holds on all these levels.", reason -> reason)
                        + " Greenbaum's rate is for one best step after an ideal correction.");
    }
}
