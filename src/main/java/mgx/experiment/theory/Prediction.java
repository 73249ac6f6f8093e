package mgx.experiment.theory;

import java.util.Optional;
import java.util.function.Function;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.run.Problem;
import mgx.numerics.Numbers;
import mgx.numerics.analysis.FourierAnalysis;
import mgx.numerics.analysis.SmootherSymbol;
import mgx.numerics.analysis.TransferSymbols;
import mgx.numerics.cycle.CoarseOperator;
import mgx.numerics.cycle.Coarsening;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.Boundary;
import mgx.numerics.grid.Centering;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Interval;
import mgx.numerics.operator.Stencil;
import mgx.numerics.problem.Equation;
import mgx.numerics.smoother.SweepRule;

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
        if (e.onEdges()) {
            return Finding.none("Our Fourier analysis covers scalar equations, and not the edges of Maxwell's.");
        }
        if (!e.onGrid() || (MethodKeys.algebraic(e) && MethodKeys.COARSENING.appliesTo(e))) {
            return Finding.none("Fourier analysis needs uniform grids on every level.");
        }
        if (!equation.coefficients().isLinear()) {
            return Finding.none("Fourier analysis needs a linear equation.");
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
        Grid given = GridKeys.grid(e);
        Stencil a = equation.stencil(inside(given, Coarsening.FULL, 1));
        Coarsening coarsening = e.get(MethodKeys.COARSENING);
        boolean galerkin = e.get(MethodKeys.COARSE_OPERATOR) == CoarseOperator.GALERKIN;
        return Finding.of(new FourierAnalysis(
                new SmootherSymbol(
                        a,
                        e.dimension(),
                        given.spacing(),
                        e.get(MethodKeys.SMOOTHER).rule().orElseThrow(),
                        e.get(MethodKeys.WEIGHT),
                        e.get(MethodKeys.LINES)),
                TransferSymbols.of(given, coarsening, e.get(MethodKeys.RESTRICTION), e.get(MethodKeys.INTERPOLATION)),
                galerkin ? Optional.empty() : Optional.of(equation.stencil(inside(given, coarsening, 2))),
                e.count(MethodKeys.PRE),
                e.count(MethodKeys.POST),
                e.get(MethodKeys.SYMMETRIC)));
    }

    /** A plain grid of 2 × 2 cells, as wide as the grid's own or wider by a factor. Its one unknown has the inner stencil. */
    static Grid inside(Grid grid, Coarsening coarsening, int factor) {
        Function<Along, Axis> axis = direction -> {
            double width = grid.axis(direction).spacing() * (coarsening.halves(direction) ? factor : 1);
            return grid.directions().contains(direction)
                    ? new Axis(2, new Interval(0, 2 * width), Centering.VERTEX, Boundary.DIRICHLET, Boundary.DIRICHLET)
                    : Axis.POINT;
        };
        return new Grid(axis.apply(Along.X), axis.apply(Along.Y), grid.triangulated());
    }

    private static Optional<String> whyNoTwoGrid(Experiment e) {
        if (MethodKeys.coarsener(e).levelLimit() < 2
                || !e.get(MethodKeys.COARSENING).canHalve(GridKeys.grid(e))) {
            return Optional.of("This method uses no coarse grid.");
        }
        if (e.get(ProblemKeys.REACTION).at(0, 0) < 0) {
            return Optional.of(
                    "With a negative σ, the coarse symbol is zero at some frequency, so the factor on an endless grid has no bound.");
        }
        return e.mistakes().isEmpty()
                ? Optional.empty()
                : Optional.of("Fourier analysis does not cover a deliberate mistake.");
    }

    /** The weight with the least two-grid factor, or the least smoothing factor where there is no coarse grid. */
    public double bestWeight() {
        SmootherSymbol smoother = analysis.smoother();
        double largest = smoother.rule().block() == SweepRule.Block.IDENTITY
                ? 2 / (smoother.a().at(0, 0) * smoother.spacing() * smoother.spacing())
                : 2;
        double best = analysis.bestWeight(
                twoGrid.found().isPresent() ? FourierAnalysis::twoGridFactor : FourierAnalysis::smoothingFactor,
                largest);
        return Numbers.rounded(best);
    }
}
