package mgx.experiment.advice;

import java.util.List;
import java.util.Optional;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.MethodKeys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.experiment.TermKeys;
import mgx.experiment.run.Setup;
import mgx.experiment.run.SmallCopy;
import mgx.experiment.run.Status;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.Interval;
import mgx.numerics.smoother.SmootherKind;

/** Names the part of a method that makes it slow, if changing that part alone has helped. */
record Causes(Setup original, Trials trials, List<Remedy> remedies) {
    String find() {
        Experiment e = original.experiment();
        Optional<String> weight = MethodKeys.WEIGHT.appliesTo(e) ? weight(e) : Optional.empty();
        if (weight.isPresent()) {
            return weight.get();
        }
        if (remedies.stream().anyMatch(remedy -> remedy.name().equals(Candidates.SYMMETRIC))) {
            return "CG needs a symmetric cycle, and works with one.";
        }
        if (e.get(MethodKeys.CYCLE) == CycleKind.ADDITIVE && isCuredBy(MethodKeys.KRYLOV)) {
            return "The additive method is meant as a preconditioner, and works as one.";
        }
        if (e.onEdges() && e.get(MethodKeys.SMOOTHER) == SmootherKind.GAUSS_SEIDEL && isCuredBy(MethodKeys.SMOOTHER)) {
            return "Gauss–Seidel does not smooth gradients: the same cycle works with Hiptmair's sweep over them.";
        }
        if (isCuredBy(TermKeys.CONVECTION)) {
            return "The cause is in the central differences: the same cycle works with upwind ones.";
        }
        if (original.problem().hasNegativeReaction()
                && trials.factorIfItWorks(copy -> copy.without(ProblemKeys.REACTION))
                        .isPresent()) {
            return "The cause is the negative σ: the same cycle works without it.";
        }
        if (isCuredBy(MethodKeys.WEIGHT)) {
            return "The cause is the weight: with another weight, the same cycle works.";
        }
        if (isCuredBy(MethodKeys.RESTRICTION)) {
            return "The cause is the restriction: the same cycle works with full weighting.";
        }
        if (isCuredBy(MethodKeys.INTERPOLATION)) {
            return "The cause is the interpolation: the same cycle works with the linear one.";
        }
        if (isCuredBy(MethodKeys.COARSEST_SWEEPS)) {
            return "The cause is on level 0: the same cycle works if that level is solved directly.";
        }
        if (isCuredBy(MethodKeys.COARSE_OPERATOR)) {
            return "The cause is in the coarse matrices: the same cycle works with Galerkin matrices.";
        }
        if (e.onGrid()
                && e.dimension() == 2
                && !e.get(ProblemKeys.COEFFICIENT_X).equals(e.get(ProblemKeys.COEFFICIENT_Y))
                && trials.factorIfItWorks(
                                copy -> copy.without(ProblemKeys.COEFFICIENT_X).without(ProblemKeys.COEFFICIENT_Y))
                        .isPresent()) {
            return "The cause is the coefficient: the same cycle works if c is equal in x and y.";
        }
        if (hasLongCells(e) && trials.factorIfItWorks(Causes::withSquareCells).isPresent()) {
            return "The cause is the shape of the cells: the same cycle works if they are square.";
        }
        return isCuredBy(MethodKeys.LEVELS)
                ? "The cause is on the coarsest levels: the same cycle works without them."
                : "";
    }

    private static boolean hasLongCells(Experiment e) {
        return e.onGrid()
                && GridKeys.grid(e).axes().mapToDouble(Axis::spacing).distinct().count() > 1;
    }

    private static Experiment withSquareCells(Experiment e) {
        Axis x = GridKeys.axis(e, Along.X);
        double from = e.get(GridKeys.Y_RANGE).from();
        return SmallCopy.fromNoise(e)
                .with(GridKeys.Y_RANGE, new Interval(from, from + x.spacing() * e.get(GridKeys.CELLS_Y)));
    }

    private Optional<String> weight(Experiment e) {
        double usual = Candidates.usualWeight(original);
        boolean amplifies = amplifies(e.get(MethodKeys.WEIGHT)) && !amplifies(usual);
        if (e.get(MethodKeys.SMOOTHER) == SmootherKind.RICHARDSON && (amplifies || isCuredBy(MethodKeys.WEIGHT))) {
            double diagonal = Candidates.scaledDiagonal(original);
            if (Math.abs(Math.log(diagonal / (2 * e.dimension()))) > Math.log(1.5)) {
                return Optional.of(
                        "Richardson does not divide by the diagonal, so its weight has to follow the scaling of the equation. Here h² times the diagonal reaches "
                                + Numbers.brief(diagonal) + ", against " + 2 * e.dimension() + " for c = 1.");
            }
        }
        return amplifies
                ? Optional.of("With the weight " + Numbers.brief(e.get(MethodKeys.WEIGHT))
                        + " the smoother amplifies some modes.")
                : Optional.empty();
    }

    private boolean amplifies(double weight) {
        return trials.run(e -> SmallCopy.fromNoise(MethodKeys.smootherAlone(e)).with(MethodKeys.WEIGHT, weight))
                .filter(run -> run.status() == Status.DIVERGED
                        || (run.factor() > 1.001 && run.last().residual() > run.residual(0)))
                .isPresent();
    }

    private boolean isCuredBy(Parameter<?> key) {
        return remedies.stream()
                .anyMatch(remedy -> remedy.settings().size() == 1
                        && remedy.settings().get(0).startsWith(key.key() + "="));
    }
}
