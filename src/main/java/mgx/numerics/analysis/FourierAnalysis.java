package mgx.numerics.analysis;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.numerics.Cancellation;
import mgx.numerics.operator.Stencil;
import org.ejml.data.Complex_F64;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * Local Fourier analysis: the method on an infinite grid, where it maps the harmonics of each low frequency among
 * themselves.
 *
 * @param rediscretized the stencil of the coarse operator. Without one, that operator is R A P.
 */
public record FourierAnalysis(
        SmootherSymbol smoother,
        TransferSymbols transfer,
        Optional<Stencil> rediscretized,
        int pre,
        int post,
        boolean symmetric) {
    private static final int SAMPLES = 8;
    /** At θ = 0 the coarse symbol vanishes, so the limit is taken just beside it. */
    private static final double BESIDE_ZERO = 1e-4;

    /** The largest value of a function of the frequency, and where it is taken. */
    public record Peak(double value, Frequency at) {
        public Peak {
            // The search stays just clear of the singular frequencies, which costs it the last digits.
            value = Math.rint(value * 1e7) / 1e7;
        }
    }

    public int dimension() {
        return smoother.dimension();
    }

    public FourierAnalysis withWeight(double weight) {
        return new FourierAnalysis(smoother.withWeight(weight), transfer, rediscretized, pre, post, symmetric);
    }

    /** By how much one sweep multiplies the amplitude of the wave θ, leaving out what it passes to a harmonic. */
    public double amplification(Frequency theta) {
        ZMatrixRMaj s = smoother.at(away(theta), false);
        return Math.hypot(s.getReal(0, 0), s.getImag(0, 0));
    }

    /** ρ(Q S), where Q is the ideal coarse correction that removes the smooth harmonics and leaves the rest. */
    public double smoothing(Frequency theta) {
        ZMatrixRMaj s = smoother.at(away(theta), false);
        for (int h = 0; h < s.numRows; h++) {
            for (int k = 0; (h & transfer.halved()) == 0 && k < s.numCols; k++) {
                s.set(h, k, 0, 0);
            }
        }
        return Blocks.spectralRadius(s);
    }

    /** T = I − P A_c⁻¹ R A on the harmonics of θ. */
    public ZMatrixRMaj correction(Frequency low) {
        Frequency theta = away(low);
        int n = smoother.harmonics();
        ZMatrixRMaj t = CommonOps_ZDRM.identity(n);
        for (int from = 0; from < n; from++) {
            Frequency wave = theta.harmonic(from);
            Complex_F64 solved = wave.complexSymbol(smoother.a())
                    .times(new Complex_F64(transfer.restricted(wave), 0))
                    .divide(coarseSymbol(theta, from));
            for (int to : aliases(from)) {
                Frequency image = theta.harmonic(to);
                double size = transfer.prolonged(image);
                double turn = transfer.phase(wave) - transfer.phase(image);
                Complex_F64 correction = solved.times(new Complex_F64(size * Math.cos(turn), size * Math.sin(turn)));
                t.set(to, from, t.getReal(to, from) - correction.real, 0 - correction.imaginary);
            }
        }
        return t;
    }

    /** The harmonics that look like one of them on the coarse grid, the lowest first. */
    private int[] aliases(int harmonic) {
        int kept = ~transfer.halved();
        return IntStream.range(0, smoother.harmonics())
                .filter(other -> (other & kept) == (harmonic & kept))
                .toArray();
    }

    private Complex_F64 coarseSymbol(Frequency theta, int harmonic) {
        if (rediscretized.isPresent()) {
            Frequency lowest = theta.harmonic(harmonic & ~transfer.halved());
            return new Frequency(transfer.ratioX() * lowest.x(), transfer.ratioY() * lowest.y())
                    .complexSymbol(rediscretized.get());
        }
        Complex_F64 sum = new Complex_F64(0, 0);
        for (int alias : aliases(harmonic)) {
            Frequency wave = theta.harmonic(alias);
            sum = sum.plus(wave.complexSymbol(smoother.a())
                    .times(new Complex_F64(transfer.restricted(wave) * transfer.prolonged(wave), 0)));
        }
        return sum;
    }

    /** S^post T S^pre on the harmonics of θ. */
    public ZMatrixRMaj twoGridBlock(Frequency theta) {
        ZMatrixRMaj before = smoother.at(away(theta), false);
        ZMatrixRMaj smoothed = Blocks.after(CommonOps_ZDRM.identity(before.numRows), before, pre);
        return Blocks.after(
                Blocks.product(correction(theta), smoothed), symmetric ? smoother.at(away(theta), true) : before, post);
    }

    public double twoGrid(Frequency theta) {
        return Blocks.spectralRadius(twoGridBlock(theta));
    }

    public Peak smoothingFactor() {
        return supremum(this::smoothing);
    }

    public Peak twoGridFactor() {
        Peak peak = supremum(this::twoGrid);
        // Next to θ = 0 the coarse symbol nearly vanishes, and round-off must not turn a factor of 1 into divergence.
        return Math.abs(peak.value() - 1) < 1e-6 ? new Peak(1, peak.at()) : peak;
    }

    /** The weight between 0 and {@code largest} at which a factor is least: a scan, and then golden sections. */
    public double bestWeight(Function<FourierAnalysis, Peak> factor, double largest) {
        DoubleUnaryOperator value = weight -> factor.apply(withWeight(weight)).value();
        double spacing = largest / 20;
        double[] scan = IntStream.range(1, 20)
                .mapToDouble(k -> value.applyAsDouble(k * spacing))
                .toArray();
        int best = IntStream.range(0, scan.length)
                .boxed()
                .min(Comparator.comparingDouble(k -> scan[k]))
                .orElseThrow();
        double low = best * spacing;
        double high = low + 2 * spacing;
        while (high - low > 2e-5 * largest) {
            double cut = 0.382 * (high - low);
            if (value.applyAsDouble(low + cut) <= value.applyAsDouble(high - cut)) {
                high -= cut;
            } else {
                low += cut;
            }
        }
        return (low + high) / 2;
    }

    private Frequency away(Frequency theta) {
        return Math.hypot(theta.x(), theta.y()) < BESIDE_ZERO
                ? new Frequency(BESIDE_ZERO, dimension() == 1 ? 0 : BESIDE_ZERO)
                : theta;
    }

    /** Samples the low frequencies, of which θ and −θ agree, and then closes in on the best few samples. */
    private Peak supremum(ToDoubleFunction<Frequency> function) {
        int samples = dimension() == 1 ? 8 * SAMPLES : SAMPLES;
        double spacing = Math.PI / 2 / samples;
        return around(function, new Frequency(0, 0), spacing, samples, true)
                .sorted(Comparator.comparingDouble(Peak::value).reversed())
                .limit(3)
                .map(peak -> refine(function, peak, spacing / 2))
                .max(Comparator.comparingDouble(Peak::value))
                .orElseThrow();
    }

    private Peak refine(ToDoubleFunction<Frequency> function, Peak peak, double spacing) {
        Cancellation.check();
        return spacing < 1e-3
                ? peak
                : refine(
                        function,
                        around(function, peak.at(), spacing, 1, false)
                                .max(Comparator.comparingDouble(Peak::value))
                                .orElseThrow(),
                        spacing / 2);
    }

    private Stream<Peak> around(
            ToDoubleFunction<Frequency> function, Frequency centre, double spacing, int reach, boolean half) {
        int rows = dimension() == 1 ? 0 : reach;
        return IntStream.rangeClosed(half ? 0 : -reach, reach)
                .boxed()
                .flatMap(i -> IntStream.rangeClosed(-rows, rows)
                        .mapToObj(j -> new Frequency(low(centre.x() + i * spacing), low(centre.y() + j * spacing))))
                .map(theta -> new Peak(function.applyAsDouble(theta), theta));
    }

    private static double low(double theta) {
        return Math.max(-Math.PI / 2, Math.min(Math.PI / 2, theta));
    }
}
