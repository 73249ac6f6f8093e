package mgx.numerics.operator;

import java.util.stream.IntStream;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Modes;

/** Divides each sine mode by its eigenvalue: O(N log N) work, no stored factors, and any number of cells. */
public final class SineInverse implements Inverse {
    private final Operator a;
    private final Stencil stencil;
    private final Modes modes;

    /** The operator must be one that it {@link #suits}. */
    SineInverse(Operator a) {
        this.a = a;
        this.stencil = a.stencil().orElseThrow();
        this.modes = a.space().modes().orElseThrow();
    }

    public static boolean suits(Operator a) {
        return a.stencil().filter(Stencil::isMirrorSymmetric).isPresent();
    }

    @Override
    public void addSolution(double[] r, double[] u) {
        Grid grid = modes.grid();
        if (grid.unknowns().count() == 1) {
            // The usual coarsest grid, which a W-cycle visits thousands of times.
            a.addScaled(u, 1, r);
            return;
        }
        double[] amplitudes = modes.analyze(r);
        double[] alongX = sinSquaredHalf(grid.nx());
        double[] alongY = sinSquaredHalf(grid.ny());
        grid.unknowns()
                .forEach(mode ->
                        amplitudes[mode] /= stencil.eigenvalue(alongX[grid.column(mode)], alongY[grid.row(mode)]));
        Arithmetic.add(u, 1, modes.synthesize(amplitudes));
    }

    /** sin²(kπ/2n) for k = 0 … n. */
    public static double[] sinSquaredHalf(int n) {
        return IntStream.rangeClosed(0, n)
                .mapToDouble(k -> Math.pow(Math.sin(Math.PI * k / (2 * Math.max(1, n))), 2))
                .toArray();
    }
}
