package mgx.numerics.analysis;

import mgx.numerics.operator.Stencil;
import mgx.numerics.smoother.Axis;
import mgx.numerics.smoother.SmootherKind;
import org.ejml.data.Complex_F64;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * A linear smoother on the harmonics of a frequency. Every one of them is S = I − M⁻¹ A for a stencil M, taken on all
 * vertices at once or on one colour after the other. A colour is a sum of two waves, so it couples two harmonics.
 */
public record SmootherSymbol(Stencil a, int dimension, double spacing, SmootherKind kind, double weight, Axis lines) {
    public int harmonics() {
        return 1 << dimension;
    }

    public SmootherSymbol withWeight(double other) {
        return new SmootherSymbol(a, dimension, spacing, kind, other, lines);
    }

    /** Whether a wave stays a wave of the same frequency. */
    public boolean isScalar() {
        return colourHarmonic() == 0;
    }

    public ZMatrixRMaj at(Frequency theta, boolean reverse) {
        Stencil m = splitting(reverse);
        int n = harmonics();
        int partner = colourHarmonic();
        ZMatrixRMaj first = CommonOps_ZDRM.identity(n);
        ZMatrixRMaj second = CommonOps_ZDRM.identity(n);
        for (int h = 0; h < n; h++) {
            Frequency wave = theta.harmonic(h);
            Complex_F64 step = new Complex_F64(weight * wave.symbol(a), 0).divide(wave.complexSymbol(m));
            if (partner == 0) {
                first.set(h, h, 1 - step.real, -step.imaginary);
                continue;
            }
            double sign = reverse ? -0.5 : 0.5;
            first.set(h, h, 1 - step.real / 2, -step.imaginary / 2);
            second.set(h, h, 1 - step.real / 2, -step.imaginary / 2);
            first.set(h ^ partner, h, -sign * step.real, -sign * step.imaginary);
            second.set(h ^ partner, h, sign * step.real, sign * step.imaginary);
        }
        return partner == 0 ? first : Blocks.product(second, first);
    }

    /** The harmonic that is +1 on the first colour and −1 on the second, or 0 where there are no colours. */
    private int colourHarmonic() {
        return kind == SmootherKind.RED_BLACK
                ? harmonics() - 1
                : kind != SmootherKind.ZEBRA ? 0 : lines == Axis.X ? 2 : 1;
    }

    /** The weight times M: the block that is solved for, and the neighbours that already have their new values. */
    private Stencil splitting(boolean reverse) {
        return new Stencil((di, dj) -> {
            int across = kind.solvesLines() ? (lines == Axis.X ? dj : di) : 3 * dj + di;
            if (across == 0) {
                return kind == SmootherKind.RICHARDSON ? 1 / (spacing * spacing) : a.at(di, dj);
            }
            boolean sameColour = (di * (colourHarmonic() & 1) + dj * (colourHarmonic() >> 1)) % 2 == 0;
            return kind.isOrdered() && sameColour && (across < 0) != reverse ? weight * a.at(di, dj) : 0;
        });
    }
}
