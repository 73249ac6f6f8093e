package mgx.experiment.theory;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.Keys;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.run.Run;
import mgx.experiment.run.Setup;
import mgx.experiment.run.SmallCopy;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.analysis.Arnoldi;
import mgx.numerics.analysis.FourierAnalysis;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.cycle.Mistake;
import mgx.numerics.grid.Boundary;
import mgx.numerics.smoother.SmootherKind;

/** How a measured factor stands to the predicted one. A cause is named only when a control run has shown it. */
public final class Remarks {
    private final Setup setup;
    private final Experiment experiment;

    private Remarks(Setup setup) {
        this.setup = setup;
        this.experiment = setup.experiment();
    }

    public static String of(Setup setup, Finding<Prediction> predicted, Finding<Arnoldi.Dominant> measured) {
        Remarks remarks = new Remarks(setup);
        Finding<Double> twoGrid = predicted.flatMap(Prediction::twoGrid).map(FourierAnalysis.Peak::value);
        List<String> sentences = new ArrayList<>();
        sentences.add(twoGrid.either(value -> "", reason -> reason));
        sentences.add(measured.either(found -> remarks.compare(found.radius(), predicted, twoGrid), reason -> reason));
        if (measured.found().filter(found -> !found.settled()).isPresent()) {
            sentences.add("The measurement had not settled, so its last digits are uncertain.");
        }
        return sentences.stream().filter(text -> !text.isEmpty()).collect(joining(" "));
    }

    private String compare(double measured, Finding<Prediction> predicted, Finding<Double> twoGrid) {
        if (!experiment.mistakes().isEmpty() && setup.hierarchy().size() > 1) {
            return withoutMistakes();
        }
        if (twoGrid.found().isEmpty()) {
            return predicted.found().isPresent() && experiment.get(MethodKeys.CYCLE) == CycleKind.NONE
                    ? "The smoothing factor concerns oscillatory error only. The measured factor is that of the slowest error of all."
                    : "";
        }
        double prediction = twoGrid.require();
        if (agree(measured, prediction)) {
            return "Measurement and prediction agree.";
        }
        SmallCopy copy = SmallCopy.of(setup).orElseThrow();
        double own = copy.halvings() == 0 ? measured : radius(copy.experiment());
        return measured > prediction ? whySlower(copy, own, prediction) : whyFaster(copy, own, prediction);
    }

    private static boolean agree(double measured, double predicted) {
        return Math.abs(measured - predicted) <= 0.005 * Math.max(1, predicted);
    }

    private String withoutMistakes() {
        if (experiment.mistakes().equals(Set.of(Mistake.BOUNDARY_ON_CORRECTION))) {
            return "This mistake leaves the rate as it is. With boundary values other than zero, the cycle converges to a wrong solution.";
        }
        return "The measured factor is that of the faulty cycle."
                + (experiment.mistakes().stream().anyMatch(Mistake::movesTheLimit)
                        ? " Its limit need not be the solution."
                        : "")
                + SmallCopy.of(setup)
                        .map(copy -> " The correct cycle has "
                                + Numbers.significant(
                                        radius(copy.experiment().only(key -> !Keys.MISTAKES.contains(key))), 4)
                                + copy.place() + ".")
                        .orElse("");
    }

    private String whySlower(SmallCopy copy, double own, double predicted) {
        Experiment small = copy.experiment();
        if (!MethodKeys.solvesDirectly(small)) {
            double solved = radius(small.without(MethodKeys.COARSEST_SWEEPS));
            if (own > predicted && solved - predicted < 0.5 * (own - predicted)) {
                return "The prediction assumes an exact coarse solve, and level 0 gets only sweeps. With a direct solve there, the factor is "
                        + Numbers.factor(solved) + copy.place() + ".";
            }
        }
        Experiment twoGrid = small.with(MethodKeys.CYCLE, CycleKind.TWO_GRID).without(MethodKeys.COARSEST_SWEEPS);
        double exact = twoGrid.equals(small) ? own : radius(twoGrid);
        // A control counts if it closes most of the gap.
        DoublePredicate explains = factor -> own > predicted && factor - predicted < 0.5 * (own - predicted);
        if (setup.hierarchy().size() > 2 && explains.test(exact)) {
            double w = MethodKeys.cycle(small).repeated().kind() == CycleKind.W
                    ? own
                    : radius(small.with(MethodKeys.CYCLE, CycleKind.W));
            return "The prediction assumes an exact coarse solve, which this cycle only approximates. The two-grid cycle has "
                    + Numbers.factor(exact) + (explains.test(w) ? " and the W-cycle " + Numbers.factor(w) : "")
                    + copy.place() + ".";
        }
        String control = setup.hierarchy().size() > 2 && exact > predicted
                ? " The two-grid cycle is slower too, with " + Numbers.factor(exact) + copy.place() + "."
                : "";
        if (GridKeys.conditions(small).contains(Boundary.NEUMANN)) {
            double fixed = radius(GridKeys.withAllSides(twoGrid, Boundary.DIRICHLET));
            if (explains.test(fixed) && exact - fixed > 0.25 * (own - predicted)) {
                return "The cause of the slower rate is the Neumann boundary, which the prediction for an infinite grid leaves out."
                        + control + " With Dirichlet values it has " + Numbers.factor(fixed) + ".";
            }
        }
        double endless =
                GridKeys.onCells(small) ? radius(GridKeys.withAllSides(twoGrid, Boundary.PERIODIC)) : Double.NaN;
        if (explains.test(endless) && exact - endless > 0.25 * (own - predicted)) {
            return "The cause of the slower rate is the boundary, which the prediction for an infinite grid leaves out."
                    + control + " With periodic sides it has " + Numbers.factor(endless) + ".";
        }
        return "The cycle is slower than predicted." + control;
    }

    private String whyFaster(SmallCopy copy, double own, double predicted) {
        Experiment small = copy.experiment();
        Experiment finer = GridKeys.withCells(small, cells -> 2 * cells);
        SmootherKind kind = small.get(MethodKeys.SMOOTHER);
        if (kind == SmootherKind.GAUSS_SEIDEL || kind == SmootherKind.LINE_GAUSS_SEIDEL) {
            double early = largestEarlyFactor(small);
            if (early > own + 0.005) {
                return "With Gauss–Seidel, a run can be slower than the spectral radius for many cycles. From noise, a factor of "
                        + Numbers.factor(early) + " occurs" + copy.place() + ".";
            }
        }
        double refined = copy.halvings() == 0 ? radius(finer) : Double.NaN;
        if (Math.abs(predicted - refined) < 0.75 * (predicted - own)) {
            return "The prediction takes the worst of all frequencies, and a grid of " + small.get(ProblemKeys.CELLS)
                    + " cells holds only some of them. With " + finer.get(ProblemKeys.CELLS) + " cells the factor is "
                    + Numbers.factor(refined) + ".";
        }
        return "The cycle is faster than predicted. The prediction is for two grids without a boundary.";
    }

    private double largestEarlyFactor(Experiment e) {
        Run run = Run.of(Setup.of(SmallCopy.fromNoise(e)
                .without(ProblemKeys.EXACT)
                .with(MethodKeys.CYCLE, MethodKeys.cycle(e).repeated().kind())
                .with(Keys.TOLERANCE, 0.0)
                .with(Keys.ITERATIONS, 30L)));
        return IntStream.rangeClosed(1, run.iterations())
                .mapToDouble(run::factor)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** The radius does not depend on the data, which might be undefined on another grid. */
    private double radius(Experiment e) {
        Experiment bare = SmallCopy.withoutData(e).without(ProblemKeys.EXACT);
        try {
            return Measurement.of(setup.changedTo(bare)).number(Arnoldi.Dominant::radius);
        } catch (InputException undefinedOnThatGrid) {
            return Double.NaN;
        }
    }
}
