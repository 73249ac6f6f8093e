package mgx.experiment.theory;

import java.util.Optional;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.run.Problem;
import mgx.numerics.Numbers;
import mgx.numerics.analysis.FourierAnalysis;
import mgx.numerics.analysis.SmootherSymbol;
import mgx.numerics.cycle.CoarseOperator;
import mgx.numerics.cycle.Coarsening;
import mgx.numerics.grid.Boundary;
import mgx.numerics.grid.Grid;
import mgx.numerics.operator.Stencil;
import mgx.numerics.problem.Discretization;
import mgx.numerics.problem.Equation;
import mgx.numerics.smoother.SmootherKind;
import mgx.numerics.transfer.GridTransfer;

/** What local Fourier analysis predicts for an experiment. */
public record Prediction(
        FourierAnalysis analysis, FourierAnalysis.Peak smoothing, Finding<FourierAnalysis.Peak> twoGrid) {
    public static Finding<Prediction> of(Experiment e) {
        return analysisOf(e)
                .map(analysis -> new Prediction(
                        analysis,
                        analysis.smoothingFactor(),
                        whyNoTwoGrid(e)
                                .<Finding<FourierAnalysis.Peak>>map(Finding::none)
                                .orElseGet(() -> Finding.of(analysis.twoGridFactor()))));
    }

    public static Finding<FourierAnalysis> analysisOf(Experiment e) {
        Equation equation = Problem.equation(e);
        if (!e.onGrid() || (MethodKeys.algebraic(e) && MethodKeys.COARSENING.appliesTo(e))) {
            return Finding.none("Fourier analysis needs uniform grids on every level.");
        }
        if (!equation.coefficients().areConstant()) {
            return Finding.none("Fourier analysis needs the same stencil everywhere, and these coefficients vary.");
        }
        if (!MethodKeys.SMOOTHER.appliesTo(e) || !e.get(MethodKeys.SMOOTHER).isLinear()) {
            return Finding.none(
                    MethodKeys.SMOOTHER.appliesTo(e)
                            ? "This smoother is not linear, so it has no symbol."
                            : "The additive method has no smoother to analyse.");
        }
        int cells = e.count(ProblemKeys.CELLS);
        Grid given = new Grid(
                cells,
                e.dimension() == 1 ? 0 : cells,
                Boundary.DIRICHLET,
                e.get(ProblemKeys.DISCRETIZATION) == Discretization.P1);
        // The smoothing factor asks only which waves are oscillatory, so a grid that does not halve borrows one that
        // does.
        Grid fine = Coarsening.canHalve(cells) ? given : given.resized(4, e.dimension() == 1 ? 0 : 4);
        GridTransfer transfer =
                new GridTransfer(fine, e.get(MethodKeys.COARSENING).halve(fine), e.get(MethodKeys.RESTRICTION));
        Stencil a = equation.stencil(given);
        Stencil coarse = e.get(MethodKeys.COARSE_OPERATOR) == CoarseOperator.GALERKIN
                ? transfer.galerkin(a)
                : equation.stencil(transfer.coarse());
        return Finding.of(new FourierAnalysis(
                new SmootherSymbol(
                        a,
                        e.dimension(),
                        given.spacing(),
                        e.get(MethodKeys.SMOOTHER),
                        e.get(MethodKeys.WEIGHT),
                        e.get(MethodKeys.LINES)),
                transfer,
                coarse,
                e.count(MethodKeys.PRE),
                e.count(MethodKeys.POST),
                e.get(MethodKeys.SYMMETRIC)));
    }

    private static Optional<String> whyNoTwoGrid(Experiment e) {
        if (MethodKeys.coarsener(e).levelLimit() < 2 || !Coarsening.canHalve(e.count(ProblemKeys.CELLS))) {
            return Optional.of("This method uses no coarse grid.");
        }
        return e.mistakes().isEmpty()
                ? Optional.empty()
                : Optional.of("Fourier analysis does not cover a deliberate mistake.");
    }

    /** The weight with the least two-grid factor, or the least smoothing factor where there is no coarse grid. */
    public double bestWeight() {
        SmootherSymbol smoother = analysis.smoother();
        double largest = smoother.kind() == SmootherKind.RICHARDSON
                ? 2 / (smoother.a().at(0, 0) * smoother.spacing() * smoother.spacing())
                : 2;
        double best = analysis.bestWeight(
                twoGrid.found().isPresent() ? FourierAnalysis::twoGridFactor : FourierAnalysis::smoothingFactor,
                largest);
        return Numbers.rounded(best);
    }
}
