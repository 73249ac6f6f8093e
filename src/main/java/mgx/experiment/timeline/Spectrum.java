package mgx.experiment.timeline;

import java.util.Comparator;
import java.util.List;
import mgx.numerics.cycle.Coarsening;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Modes;

/** The mode amplitudes of a field on a grid, with the norms of its smooth and its oscillatory part. */
public record Spectrum(Grid grid, Coarsening coarsening, double[] amplitudes, double smooth, double oscillatory) {
    public static Spectrum of(Grid grid, Coarsening coarsening, double[] values) {
        double[] amplitudes = Modes.analyze(grid, values);
        double[] squares = new double[2];
        for (int l = 0; l <= grid.ny(); l++) {
            for (int k = 0; k <= grid.nx(); k++) {
                double amplitude = amplitudes[grid.node(k, l)];
                squares[coarsening.isOscillatory(grid, k, l) ? 1 : 0] +=
                        amplitude * amplitude * meanSquare(k, grid.nx()) * meanSquare(l, grid.ny());
            }
        }
        return new Spectrum(grid, coarsening, amplitudes, Math.sqrt(squares[0]), Math.sqrt(squares[1]));
    }

    /** The first and the last cosine are ±1 at every vertex; all other modes have the mean square ½. */
    private static double meanSquare(int k, int cells) {
        return k == 0 || k == cells ? 1 : 0.5;
    }

    public boolean isOscillatory(int mode) {
        return coarsening.isOscillatory(grid, grid.column(mode), grid.row(mode));
    }

    /** The strongest modes that stand above round-off, in the order of their numbers. */
    public List<Integer> strongest(int count) {
        double visible = 1e-9 * Arithmetic.largest(amplitudes);
        return grid.unknowns().stream()
                .filter(mode -> Math.abs(amplitudes[mode]) > visible)
                .boxed()
                .sorted(Comparator.comparingDouble(mode -> -Math.abs(amplitudes[mode])))
                .limit(count)
                .sorted()
                .toList();
    }
}
