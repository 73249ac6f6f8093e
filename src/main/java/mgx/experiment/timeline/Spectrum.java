package mgx.experiment.timeline;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import mgx.numerics.cycle.Coarsening;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Modes;

/** The mode amplitudes of a field on a grid, with the norms of its smooth and its oscillatory part. */
public record Spectrum(Modes modes, Coarsening coarsening, double[] amplitudes, double smooth, double oscillatory) {
    public static Spectrum of(Modes modes, Coarsening coarsening, double[] values) {
        Grid grid = modes.grid();
        double[] amplitudes = modes.analyze(values);
        double[] meanSquares = IntStream.range(0, grid.stride())
                .mapToDouble(modes.along(Along.X)::meanSquare)
                .toArray();
        int firstHigh = coarsening.firstOscillatory(grid, Along.X);
        double[] squares = new double[2];
        for (int l = 0; l < grid.y().nodes(); l++) {
            boolean highRow = l >= coarsening.firstOscillatory(grid, Along.Y);
            double ofRow = modes.along(Along.Y).meanSquare(l);
            for (int k = 0; k < grid.stride(); k++) {
                double amplitude = amplitudes[grid.node(k, l)];
                squares[highRow || k >= firstHigh ? 1 : 0] += amplitude * amplitude * meanSquares[k] * ofRow;
            }
        }
        // Where a vertex lies on a Neumann side, the modes are not orthogonal in our norm, so each part is summed up.
        if (grid.axes().anyMatch(Spectrum::hasFreeVertex)) {
            double[] low = amplitudes.clone();
            grid.unknowns().forEach(mode -> low[mode] = coarsening.isOscillatory(grid, mode) ? 0 : low[mode]);
            double[] smooth = modes.synthesize(low);
            return new Spectrum(
                    modes, coarsening, amplitudes, grid.norm(smooth), grid.norm(Arithmetic.difference(values, smooth)));
        }
        double area = grid.range(Along.X).length() * grid.range(Along.Y).length();
        return new Spectrum(modes, coarsening, amplitudes, Math.sqrt(area * squares[0]), Math.sqrt(area * squares[1]));
    }

    private static boolean hasFreeVertex(Axis axis) {
        return axis.share(axis.first()) < 1 || axis.share(axis.last()) < 1;
    }

    public Grid grid() {
        return modes.grid();
    }

    public boolean isOscillatory(int mode) {
        return coarsening.isOscillatory(grid(), mode);
    }

    /** The strongest modes that stand above round-off, in the order of their numbers. */
    public List<Integer> strongest(int count) {
        double visible = 1e-9 * Arithmetic.largest(amplitudes);
        return grid().unknowns().stream()
                .filter(mode -> Math.abs(amplitudes[mode]) > visible)
                .boxed()
                .sorted(Comparator.comparingDouble(mode -> -Math.abs(amplitudes[mode])))
                .limit(count)
                .sorted()
                .toList();
    }
}
