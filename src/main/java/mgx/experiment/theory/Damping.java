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
import mgx.numerics.grid.Boundary;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Modes;
import mgx.numerics.smoother.SmootherKind;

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
        if (!(setup.space() instanceof Grid grid)) {
            return Finding.none("Only a uniform grid has Fourier modes.");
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
        boolean neumann = grid.boundary() == Boundary.NEUMANN;
        if (smoother.kind().isOrdered()
                || !smoother.a().isMirrorSymmetric()
                || (neumann && (smoother.kind() == SmootherKind.RICHARDSON || grid.triangulated()))) {
            return Finding.none((neumann ? "Cosines" : "Sines") + " are not eigenvectors of "
                    + (smoother.kind() == SmootherKind.GAUSS_SEIDEL ? "Gauss–Seidel" : "this smoother")
                    + ", so there is no curve.");
        }
        return Finding.of((k, l) -> smoother.at(
                        new Frequency(Math.max(k, 1e-9) * Math.PI / grid.nx(), l * Math.PI / grid.nx()), false)
                .getReal(0, 0));
    }

    /** Eigenvectors do not mix, so one sweep of their sum measures them all. */
    private static List<Marker> together(Grid grid, Consumer<double[]> sweep) {
        double[] ones = grid.vector();
        grid.unknowns().forEach(mode -> ones[mode] = 1);
        double[] error = Modes.synthesize(grid, ones);
        sweep.accept(error);
        double[] factors = Modes.analyze(grid, error);
        return sample(grid).mapToObj(mode -> new Marker(mode, factors[mode])).toList();
    }

    private static List<Marker> singly(Grid grid, Consumer<double[]> sweep) {
        return sample(grid)
                .mapToObj(mode -> {
                    Cancellation.check();
                    double[] error = grid.vector();
                    double[] wave = IntStream.rangeClosed(0, grid.nx())
                            .mapToDouble(i -> Modes.wave(grid.boundary(), grid.column(mode), grid.x(i)))
                            .toArray();
                    for (int j = grid.firstRow(); j <= grid.ny() - grid.firstRow(); j++) {
                        double height = grid.dimension() == 1
                                ? 1
                                : Modes.wave(grid.boundary(), grid.row(mode), (double) j / grid.ny());
                        for (int i = grid.margin(); i <= grid.nx() - grid.margin(); i++) {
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
        int span = grid.nx() - 2 * grid.margin();
        if (grid.dimension() == 1) {
            int stride = Math.max(1, (span + SAMPLE_1D - 1) / SAMPLE_1D);
            return IntStream.rangeClosed(0, span)
                    .filter(k -> k % stride == 0 || k == span)
                    .map(k -> grid.margin() + k);
        }
        int count = Math.min(span, SAMPLE_2D - 1);
        int[] numbers = IntStream.rangeClosed(0, count)
                .map(k -> grid.margin() + (int) Math.round((double) span * k / Math.max(1, count)))
                .toArray();
        return IntStream.of(numbers).flatMap(l -> IntStream.of(numbers).map(k -> grid.node(k, l)));
    }

    /** The eigenvalue of a mode, or NaN. */
    public double factor(int mode) {
        return exact.number(f -> f.applyAsDouble(grid.column(mode), grid.row(mode)));
    }
}
