package mgx.numerics.analysis;

import mgx.numerics.grid.Along;
import mgx.numerics.operator.Stencil;
import mgx.numerics.smoother.SweepRule;
import org.ejml.data.Complex_F64;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * A linear smoother on the harmonics of a frequency. Every one of them is S = I − M⁻¹ A for a stencil M, taken on all
 * vertices at once or on one colour after the other. A colour is a sum of two waves, so it couples two harmonics.
 */
public record SmootherSymbol(Stencil a, int dimension, double spacing, SweepRule rule, double weight, Along lines) {
    public int harmonics() {
        return 1 << dimension;
    }

    public SmootherSymbol withWeight(double other) {
        return new SmootherSymbol(a, dimension, spacing, rule, other, lines);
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
            Complex_F64 step =
                    wave.complexSymbol(a).times(new Complex_F64(weight, 0)).divide(wave.complexSymbol(m));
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
        if (rule.order() != SweepRule.Order.BY_COLOURS) {
            return 0;
        }
        if (rule.block() != SweepRule.Block.LINE) {
            return harmonics() - 1;
        }
        return lines == Along.X ? 2 : 1;
    }

    /** Negative for a neighbour that a forward sweep passes earlier, and 0 for one in the same block. */
    private int lead(int di, int dj) {
        if (rule.block() != SweepRule.Block.LINE) {
            return 3 * dj + di;
        }
        return lines == Along.X ? dj : di;
    }

    /** The weight times M: the block that is solved for, and the neighbours that already have their new values. */
    private Stencil splitting(boolean reverse) {
        int colours = colourHarmonic();
        return new Stencil((di, dj) -> {
            if (lead(di, dj) == 0) {
                return rule.block() == SweepRule.Block.IDENTITY ? 1 / (spacing * spacing) : a.at(di, dj);
            }
            boolean sameColour = (di * (colours & 1) + dj * (colours >> 1)) % 2 == 0;
            boolean earlier = rule.order() != SweepRule.Order.AT_ONCE && (lead(di, dj) < 0) != reverse;
            return earlier && sameColour ? weight * a.at(di, dj) : 0;
        });
    }
}
