package mgx.experiment.theory;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.experiment.run.Setup;
import mgx.numerics.Cancellation;
import mgx.numerics.analysis.FourierAnalysis;
import mgx.numerics.analysis.Frequency;
import mgx.numerics.analysis.Propagation;
import mgx.numerics.analysis.SmootherSymbol;
import mgx.numerics.cycle.Coarsening;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.Boundary;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Modes;
import mgx.numerics.smoother.SmootherKind;
import mgx.numerics.smoother.SweepRule;

/**
 * What one sweep does to each mode of a grid.
 *
 * @param exact the eigenvalue at the wave numbers (k, l), where modes are eigenvectors of the smoother
 * @param measured for eigenvectors each mode's signed factor; otherwise the ratio of norms for a sample of the modes
 * @param smoothingFactor the largest factor of an oscillatory wave, or NaN
 */
public record Damping(
        Grid grid,
        Coarsening coarsening,
        Finding<DoubleBinaryOperator> exact,
        List<Marker> measured,
        double smoothingFactor) {
    private static final int SAMPLE_1D = 64;
    private static final int SAMPLE_2D = 8;

    /** The measured factor of the mode stored at a node. */
    public record Marker(int mode, double factor) {}

    /** The set-up is that of the smoother alone. */
    public static Finding<Damping> of(Setup setup) {
        Grid grid = setup.space().modes().map(Modes::grid).orElse(null);
        if (grid == null) {
            return Finding.none("Only a scalar equation on a uniform grid has Fourier modes.");
        }
        Experiment e = setup.experiment();
        Finding<FourierAnalysis> analysis = Prediction.analysisOf(e);
        Finding<DoubleBinaryOperator> exact = analysis.flatMap(found -> eigenvalues(found.smoother(), grid));
        Consumer<double[]> sweep =
                Propagation.sweep(setup.hierarchy(), setup.hierarchy().top());
        return Finding.of(new Damping(
                grid,
                e.get(MethodKeys.COARSENING),
                exact,
                exact.found().isPresent() ? together(grid, sweep) : singly(grid, sweep),
                analysis.number(found -> found.smoothingFactor().value())));
    }

    private static Finding<DoubleBinaryOperator> eigenvalues(SmootherSymbol smoother, Grid grid) {
        SweepRule rule = smoother.rule();
        if (rule.order() != SweepRule.Order.AT_ONCE
                || !smoother.a().isMirrorSymmetric()
                || !grid.axes().allMatch(axis -> keepsModes(axis, rule, grid))) {
            boolean gaussSeidel = rule.equals(SmootherKind.GAUSS_SEIDEL.rule().orElseThrow());
            return Finding.none(waves(grid) + " are not eigenvectors of "
                    + (gaussSeidel ? "Gauss–Seidel" : "this smoother") + ", so there is no curve.");
        }
        return Finding.of((k, l) -> smoother.at(
                        new Frequency(Math.max(k, 1e-9) * Math.PI / grid.nx(), l * Math.PI / Math.max(1, grid.ny())),
                        false)
                .getReal(0, 0));
    }

    /** A sweep keeps the modes if it treats the ends of an axis like the middle of a mirrored, longer one. */
    private static boolean keepsModes(Axis axis, SweepRule rule, Grid grid) {
        if (axis.isPeriodic() || axis.isPlain()) {
            return true;
        }
        // A ghost cell changes the diagonal, by which Richardson does not divide. Half a cell scales the row, which it
        // feels.
        boolean divides = rule.block() != SweepRule.Block.IDENTITY;
        return axis.isCellCentred() ? !divides : divides && !grid.triangulated();
    }

    private static String waves(Grid grid) {
        if (grid.sides(Boundary.DIRICHLET).size() == 2 * grid.dimension()) {
            return "Sines";
        }
        return grid.sides(Boundary.NEUMANN).size() == 2 * grid.dimension() ? "Cosines" : "The modes";
    }

    /** Eigenvectors do not mix, so one sweep of their sum measures them all. */
    private static List<Marker> together(Grid grid, Consumer<double[]> sweep) {
        double[] ones = grid.vector();
        grid.unknowns().forEach(mode -> ones[mode] = 1);
        double[] error = new Modes(grid).synthesize(ones);
        sweep.accept(error);
        double[] factors = new Modes(grid).analyze(error);
        return sample(grid).mapToObj(mode -> new Marker(mode, factors[mode])).toList();
    }

    private static List<Marker> singly(Grid grid, Consumer<double[]> sweep) {
        return sample(grid)
                .mapToObj(mode -> {
                    Cancellation.check();
                    double[] error = grid.vector();
                    double[] wave = IntStream.range(0, grid.stride())
                            .mapToDouble(i -> grid.x().modes().value(grid.column(mode), i))
                            .toArray();
                    for (int j = grid.y().first(); j <= grid.y().last(); j++) {
                        double height = grid.y().modes().value(grid.row(mode), j);
                        for (int i = grid.x().first(); i <= grid.x().last(); i++) {
                            error[grid.node(i, j)] = height * wave[i];
                        }
                    }
                    double before = grid.norm(error);
                    sweep.accept(error);
                    return new Marker(mode, grid.norm(error) / before);
                })
                .toList();
    }

    /** Evenly spread modes, the lowest and the highest among them. */
    private static IntStream sample(Grid grid) {
        if (grid.dimension() == 1) {
            Axis x = grid.x();
            int stride = Math.max(1, (x.unknowns() + SAMPLE_1D - 2) / SAMPLE_1D);
            return IntStream.rangeClosed(x.first(), x.last())
                    .filter(k -> (k - x.first()) % stride == 0 || k == x.last());
        }
        return spread(grid.y()).flatMap(l -> spread(grid.x()).map(k -> grid.node(k, l)));
    }

    private static IntStream spread(Axis axis) {
        int span = axis.last() - axis.first();
        int count = Math.min(span, SAMPLE_2D - 1);
        return IntStream.rangeClosed(0, count)
                .map(k -> axis.first() + (int) Math.round((double) span * k / Math.max(1, count)));
    }

    public Modes modes() {
        return new Modes(grid);
    }

    /** The eigenvalue of a mode, or NaN. */
    public double factor(int mode) {
        return exact.number(f -> f.applyAsDouble(modes().k(mode), modes().l(mode)));
    }
}
