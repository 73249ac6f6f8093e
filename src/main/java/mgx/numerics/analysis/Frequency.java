package mgx.numerics.analysis;

import mgx.numerics.operator.Stencil;
import org.ejml.data.Complex_F64;

/** The wave exp(i(θx j₁ + θy j₂)) on the infinite grid. */
public record Frequency(double x, double y) {
    /** Harmonic number h adds π to θx if its bit 0 is set, and to θy if bit 1 is. */
    public Frequency harmonic(int h) {
        return new Frequency(x + Math.PI * (h & 1), y + Math.PI * (h >> 1));
    }

    /** The symbol of a stencil that is symmetric about its centre, without cancellation near θ = 0. */
    public double symbol(Stencil stencil) {
        double[] sums = new double[2];
        stencil.forEach((di, dj, weight) -> {
            double sine = Math.sin((di * x + dj * y) / 2);
            sums[0] += weight;
            sums[1] += weight * sine * sine;
        });
        return (Math.abs(sums[0]) < 1e-15 * stencil.absoluteSum() ? 0 : sums[0]) - 2 * sums[1];
    }

    Complex_F64 complexSymbol(Stencil stencil) {
        Complex_F64 sum = new Complex_F64(symbol(stencil), 0);
        stencil.forEach((di, dj, weight) -> sum.imaginary += weight * Math.sin(di * x + dj * y));
        return sum;
    }
}
