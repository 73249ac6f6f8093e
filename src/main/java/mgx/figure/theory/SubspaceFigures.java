package mgx.figure.theory;

import java.awt.Color;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.experiment.theory.SubspaceTheory;
import mgx.experiment.theory.TensorFamily;
import mgx.figure.paint.Chart;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Mark;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Series;
import mgx.figure.paint.Theme;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Numbers;

/** What Chen, Greenbaum and Börm prove of the coarse space, measured on a small grid. */
public final class SubspaceFigures {
    private SubspaceFigures() {}

    public static Figure stability(Subject subject) {
        SubspaceTheory theory = subject.await(subject.whole().subspaceTheory());
        List<SubspaceTheory.Stability> levels = theory.levels();
        double[] x = levels.stream().mapToDouble(level -> 1 / level.spacing()).toArray();
        List<Series> series = List.of(
                Series.numbered(
                        0,
                        "Fine hats",
                        x,
                        levels.stream()
                                .mapToDouble(SubspaceTheory.Stability::nodal)
                                .toArray()),
                Series.numbered(
                        1,
                        "Fine hats and coarse space",
                        x,
                        levels.stream()
                                .mapToDouble(SubspaceTheory.Stability::twoLevel)
                                .toArray()),
                Series.numbered(
                        2,
                        "Hats of all levels",
                        x,
                        levels.stream()
                                .mapToDouble(SubspaceTheory.Stability::multilevel)
                                .toArray()));
        SubspaceTheory.Stability finest = theory.finest();
        return new Chart(
                Scale.doublings("1/h", DoubleStream.of(x)),
                Scale.decades(
                        "Constant K",
                        series.stream()
                                .flatMapToDouble(s -> DoubleStream.of(s.y()))
                                .map(k -> 0.99 * k)),
                series,
                "On " + theory.space().describe() + ", K is " + Numbers.brief(finest.nodal()) + ", "
                        + Numbers.brief(finest.twoLevel()) + " and " + Numbers.brief(finest.multilevel())
                        + ", in the order of the legend.");
    }

    public static Figure spectrum(Subject subject) {
        SubspaceTheory theory = subject.await(subject.whole().subspaceTheory());
        double[] j = numbers(theory);
        int split = theory.coarseUnknowns();
        return new Chart(
                Scale.whole("Eigenvector j", 0, j.length + 1.0),
                Scale.decades("Eigenvalue of A", DoubleStream.of(theory.eigenvalues())),
                List.of(
                        dots(
                                "The lowest " + split,
                                Arrays.copyOf(j, split),
                                Arrays.copyOf(theory.eigenvalues(), split),
                                theme -> theme.mode(false),
                                Mark.CIRCLE),
                        dots(
                                "The others",
                                Arrays.copyOfRange(j, split, j.length),
                                Arrays.copyOfRange(theory.eigenvalues(), split, j.length),
                                theme -> theme.mode(true),
                                Mark.SQUARE)),
                "On " + theory.space().describe() + ", with " + Numbers.count(split, "coarse unknown") + "."
                        + (subject.get(ViewKeys.FORESIGHT)
                                ? " Condition number κ = " + Numbers.brief(theory.condition()) + ". Without the lowest "
                                        + split + ", κ′ = " + Numbers.brief(theory.reducedCondition()) + "."
                                : ""));
    }

    public static Figure missed(Subject subject) {
        SubspaceTheory theory = subject.await(subject.whole().subspaceTheory());
        double[] j = numbers(theory);
        double edge = theory.coarseUnknowns() + 0.5;
        return new Chart(
                Scale.whole("Eigenvector j", 0, j.length + 1.0),
                Scale.linear("Share that is missed", -0.03, 1.2),
                List.of(
                        dots("This coarse space", j, theory.missed(), theme -> theme.series(0), Mark.CIRCLE),
                        new Series(
                                "Ideal coarse space",
                                new double[] {1, edge, edge, j.length},
                                new double[] {0, 0, 1, 1},
                                theme -> Pen.of(theme.muted()).sized(0.6).dashed(Pen.Dash.DOTTED),
                                Mark.NONE),
                        new Series(
                                "Bound B h √λ",
                                j,
                                IntStream.range(0, j.length)
                                        .mapToDouble(theory::bound)
                                        .toArray(),
                                theme -> Pen.of(theme.series(1)).dashed(Pen.Dash.DASHED),
                                Mark.NONE)),
                "On " + theory.space().describe() + ", in the energy norm. The constant B is "
                        + Numbers.brief(theory.constant()) + ".");
    }

    private static double[] numbers(SubspaceTheory theory) {
        return IntStream.rangeClosed(1, theory.eigenvalues().length)
                .asDoubleStream()
                .toArray();
    }

    private static Series dots(String name, double[] x, double[] y, Function<Theme, Color> colour, Mark mark) {
        return new Series(name, x, y, theme -> Pen.of(colour.apply(theme)).sized(0), mark);
    }

    public static Figure family(Subject subject) {
        TensorFamily family = subject.await(subject.whole().tensorFamily());
        double[] own = column(family.members(), TensorFamily.Member::scaled);
        List<TensorFamily.Member> all = Stream.concat(family.members().stream(), family.samples().stream())
                .sorted(Comparator.comparingDouble(TensorFamily.Member::scaled))
                .toList();
        double[] any = column(all, TensorFamily.Member::scaled);
        Scale x = Scale.decades("λ h²", DoubleStream.of(any));
        return new Chart(
                x,
                Scale.linear("", 0, 1.15 * TensorFamily.PUBLISHED_CONSTANT),
                List.of(
                        Series.numbered(0, "", any, column(all, TensorFamily.Member::constant))
                                .faint(),
                        new Series(
                                        "",
                                        any,
                                        column(all, TensorFamily.Member::factor),
                                        theme -> Pen.of(theme.series(1)),
                                        Mark.NONE)
                                .faint(),
                        dots(
                                "Constant C",
                                own,
                                column(family.members(), TensorFamily.Member::constant),
                                theme -> theme.series(0),
                                Mark.CIRCLE),
                        dots(
                                "Worst-case factor",
                                own,
                                column(family.members(), TensorFamily.Member::factor),
                                theme -> theme.series(1),
                                Mark.SQUARE),
                        Series.level("Börm's bound on C", x, TensorFamily.PUBLISHED_CONSTANT, Pen.Dash.DASHED)),
                "Line Jacobi with the weight 1/2, on " + family.cells() + " cells. Largest constant "
                        + Numbers.brief(family.largestConstant()) + ", largest factor "
                        + Numbers.factor(family.largestFactor()) + ".");
    }

    private static double[] column(List<TensorFamily.Member> members, ToDoubleFunction<TensorFamily.Member> part) {
        return members.stream().mapToDouble(part).toArray();
    }
}
