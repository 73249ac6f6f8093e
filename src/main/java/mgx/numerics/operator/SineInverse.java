package mgx.numerics.operator;

import java.util.stream.IntStream;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Modes;

/** Divides each sine mode by its eigenvalue: O(N log N) work, no stored factors, and any number of cells. */
public final class SineInverse implements Inverse {
    private final StencilOperator a;

    SineInverse(StencilOperator a) {
        this.a = a;
    }

    public static boolean suits(Operator a) {
        return a instanceof StencilOperator constant && constant.stencil().isMirrorSymmetric();
    }

    @Override
    public void addSolution(double[] r, double[] u) {
        Grid grid = a.space();
        if (grid.unknowns().count() == 1) {
            // The usual coarsest grid, which a W-cycle visits thousands of times.
            a.addScaled(u, 1, r);
            return;
        }
        double[] amplitudes = Modes.analyze(grid, r);
        double[] alongX = sinSquaredHalf(grid.nx());
        double[] alongY = sinSquaredHalf(grid.ny());
        grid.unknowns()
                .forEach(mode ->
                        amplitudes[mode] /= a.stencil().eigenvalue(alongX[grid.column(mode)], alongY[grid.row(mode)]));
        Arithmetic.add(u, 1, Modes.synthesize(grid, amplitudes));
    }

    /** sin²(kπ/2n) for k = 0 … n. */
    public static double[] sinSquaredHalf(int n) {
        return IntStream.rangeClosed(0, n)
                .mapToDouble(k -> Math.pow(Math.sin(Math.PI * k / (2 * Math.max(1, n))), 2))
                .toArray();
    }
}
