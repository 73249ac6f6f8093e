package mgx.figure.smoothing;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.file.Table;
import mgx.experiment.lab.Ghost;
import mgx.experiment.run.Problem;
import mgx.experiment.theory.Damping;
import mgx.figure.paint.Box;
import mgx.figure.paint.Drawing;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Typeset;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Lazy;
import mgx.numerics.Numbers;
import mgx.numerics.problem.Coefficients;
import mgx.numerics.problem.Discretization;
import mgx.numerics.smoother.SmootherKind;

/**
 * The factor by which one sweep multiplies each mode.
 *
 * @param smoothingFactor NaN where it is not shown
 * @param blank whether a curve is left out, so that it can be predicted
 * @param marked the modes that the picture of single modes shows
 * @param ghost the factors before the last change, with what was different
 */
public record DampingFigure(
        Damping damping,
        double smoothingFactor,
        boolean blank,
        Optional<Typeset> formula,
        List<Integer> marked,
        Optional<Earlier> ghost,
        @Override Set<Lazy<?>> awaited)
        implements Figure {
    /** An earlier smoother on the same grid. */
    public record Earlier(String difference, Damping damping) {}

    public static DampingFigure of(Subject subject) {
        Damping damping = subject.computeOrAwait(subject.whole().damping());
        // The plot does not wait for the typesetter, since it is on the first screen.
        Optional<String> latex = formula(subject.experiment(), damping);
        boolean waits = latex.isPresent() && subject.ifReady(Typeset.ENGINE).isEmpty();
        return new DampingFigure(
                damping,
                subject.get(ViewKeys.FORESIGHT) && subject.get(ViewKeys.RATES) ? damping.smoothingFactor() : Double.NaN,
                subject.get(ViewKeys.BLANK),
                waits ? Optional.empty() : latex.map(subject::typeset),
                subject.view().find(ViewKeys.MODES).isPresent()
                        ? SingleModes.chosen(subject.view(), damping.grid())
                        : List.of(),
                subject.ghost().flatMap(ghost -> earlier(ghost, subject, damping)),
                waits ? Set.of(Typeset.ENGINE) : Set.of());
    }

    private static Optional<Earlier> earlier(Ghost ghost, Subject subject, Damping now) {
        return ghost.damping()
                .filter(old -> old.grid().x().equals(now.grid().x())
                        && now.grid().dimension() == 1
                        && old.grid().dimension() == 1
                        && !old.measured().equals(now.measured()))
                .flatMap(old ->
                        ghost.difference(subject.whole().experiment(), true).map(words -> new Earlier(words, old)));
    }

    /** The closed form, for the problems that have this one. */
    private static Optional<String> formula(Experiment e, Damping damping) {
        Coefficients c = Problem.equation(e).coefficients();
        boolean model = damping.exact().found().isPresent()
                && damping.grid()
                        .axes()
                        .allMatch(axis -> axis.cells() == damping.grid().nx()
                                && axis.spacing() == damping.grid().spacing())
                && c.reaction().formula().isZero()
                && c.cx().formula().at(0, 0) == 1
                && c.cy().formula().at(0, 0) == 1
                && e.get(ProblemKeys.DISCRETIZATION) != Discretization.Q1;
        String sines = e.dimension() == 1
                ? "\\sin^2\\tfrac{k\\pi}{2n}"
                : "(\\sin^2\\tfrac{k\\pi}{2n}+\\sin^2\\tfrac{l\\pi}{2n})";
        String start = e.dimension() == 1 ? "\\lambda_k=1-" : "\\lambda_{kl}=1-";
        return Optional.of(e.get(MethodKeys.SMOOTHER))
                .filter(kind -> model && !kind.solvesLines())
                .map(kind -> start
                        + (kind == SmootherKind.RICHARDSON ? "4\\omega" : e.dimension() == 1 ? "2\\alpha" : "\\alpha")
                        + sines);
    }

    private String factorText() {
        return Double.isNaN(smoothingFactor) ? "" : "Smoothing factor μ = " + Numbers.factor(smoothingFactor);
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        Box top = new Box(box.x(), box.y(), box.width(), 2 * sheet.em());
        Pen pen = Pen.of(sheet.theme().mode(true)).bold();
        double formulaWidth = formula.map(f -> 1.15 * sheet.em() * f.width() + 0.6 * sheet.em())
                .orElse(0.0);
        String factor = sheet.fitting(
                pen, top.width() - formulaWidth, factorText(), factorText().replace("Smoothing factor ", ""));
        double used = sheet.text(pen, factor, top.right(), top.centreY(), Sheet.RIGHT);
        formula.filter(f -> sheet.em() * f.width() + used + 0.6 * sheet.em() <= top.width())
                .ifPresent(f -> sheet.math(sheet.ink(), f, top.inset(0, 0, used + 0.6 * sheet.em(), 0), Sheet.LEFT));
        Box area = sheet.footnote(remark(box.height() > 22 * sheet.em()), box.below(top.height()));
        double limit = Math.max(
                1,
                Math.min(
                        50,
                        damping.measured().stream()
                                .mapToDouble(marker -> Math.abs(marker.factor()))
                                .filter(Double::isFinite)
                                .max()
                                .orElse(1)));
        if (damping.grid().dimension() == 1) {
            DampingCurve curve = new DampingCurve(damping, smoothingFactor, new DampingMarks(damping, marked), ghost);
            Plot plot = curve.paintAxes(sheet, area, limit);
            if (!blank) {
                curve.paint(sheet, plot, limit);
            }
        } else {
            new DampingMap(damping, new DampingMarks(damping, marked)).paint(sheet, area, limit);
        }
    }

    /** Says what the dots are, at length if there is room. */
    private String remark(boolean roomy) {
        boolean map = damping.grid().dimension() == 2;
        if (damping.exact().found().isEmpty()) {
            return (roomy ? damping.exact().either(f -> "", reason -> reason + " ") : "") + (map ? "Circles" : "Dots")
                    + ": measured ratio of norms.";
        }
        if (!map) {
            return "";
        }
        return roomy
                ? "The colours follow the formula. Each circle is filled with the factor that was measured in a real sweep."
                : "Circles are measured factors.";
    }

    @Override
    public Optional<Drawing> curve() {
        List<Damping.Marker> measured = damping.measured();
        return damping.grid().dimension() == 1
                ? Optional.of(Drawing.through(
                        IntStream.range(0, measured.size()),
                        k -> damping.modes().k(measured.get(k).mode()),
                        k -> measured.get(k).factor()))
                : Optional.empty();
    }

    @Override
    public Table data() {
        Map<Integer, Double> measured = new LinkedHashMap<>();
        damping.measured().forEach(marker -> measured.put(marker.mode(), marker.factor()));
        return ModeAxes.table(
                damping.modes(),
                measured.keySet().stream().mapToInt(mode -> mode),
                List.of("measured", "exact"),
                mode -> List.of(requireNonNull(measured.get(mode)), damping.factor(mode)));
    }

    @Override
    public String description() {
        return "The factor of each mode in one sweep. " + (factorText().isEmpty() ? "" : factorText() + ". ")
                + damping.exact().either(f -> "", reason -> reason);
    }
}
