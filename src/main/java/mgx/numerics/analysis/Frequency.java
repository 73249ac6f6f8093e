package mgx.numerics.analysis;

import java.util.ArrayList;
import java.util.List;
import mgx.numerics.operator.Stencil;
import org.ejml.data.Complex_F64;

/** The wave exp(i(θx j₁ + θy j₂)) on the infinite grid. */
public record Frequency(double x, double y) {
    /** A weight at an offset, which is given in cells. */
    public record Tap(double dx, double dy, double weight) {}

    /** Harmonic number h adds π to θx if its bit 0 is set, and to θy if bit 1 is. */
    public Frequency harmonic(int h) {
        return new Frequency(x + Math.PI * (h & 1), y + Math.PI * (h >> 1));
    }

    /** The real part of a stencil's symbol, without cancellation near θ = 0. */
    public double symbol(Stencil stencil) {
        List<Tap> taps = new ArrayList<>(9);
        stencil.forEach((di, dj, weight) -> taps.add(new Tap(di, dj, weight)));
        return symbol(taps);
    }

    double symbol(List<Tap> taps) {
        double sum = 0;
        double size = 0;
        double sines = 0;
        for (Tap tap : taps) {
            double sine = Math.sin((tap.dx() * x + tap.dy() * y) / 2);
            sum += tap.weight();
            size += Math.abs(tap.weight());
            sines += tap.weight() * sine * sine;
        }
        return (Math.abs(sum) < 1e-15 * size ? 0 : sum) - 2 * sines;
    }

    Complex_F64 complexSymbol(Stencil stencil) {
        Complex_F64 sum = new Complex_F64(symbol(stencil), 0);
        if (stencil.isPointSymmetric()) {
            return sum;
        }
        stencil.forEach((di, dj, weight) -> sum.imaginary += weight * Math.sin(di * x + dj * y));
        return sum;
    }
}
