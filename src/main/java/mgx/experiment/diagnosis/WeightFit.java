package mgx.experiment.diagnosis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.experiment.run.Setup;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.smoother.SmootherKind;

/** Finds the weight with which a method gives some data: by a scan, and then by secant steps on the misfit. */
final class WeightFit {
    private static final double[] SCAN = {0.05, 0.2, 0.35, 0.5, 0.65, 0.8, 0.95, 1.1, 1.25, 1.45, 1.7, 2};
    private static final int MOST_STEPS = 20;

    /** Near the true weight a step removes nearly all of the misfit. One that would leave this share ends the search. */
    private static final double STUCK = 0.8;

    /** A larger misfit is more than the rounding of any data. */
    private static final double NEAR = 0.05;

    private record Point(double weight, double[] misfit) {
        double size() {
            double length = length(misfit);
            return Double.isNaN(length) ? Double.POSITIVE_INFINITY : length;
        }
    }

    private final Setup method;

    private WeightFit(Setup method) {
        this.method = method;
    }

    static double length(double[] vector) {
        return Math.sqrt(Arithmetic.dot(vector, vector, 0, vector.length));
    }

    /** The simplest weight that fits, for each observation that has one. */
    static Map<Observation, Double> of(Setup method, List<Observation> observations) {
        WeightFit fit = new WeightFit(method);
        Experiment e = method.experiment();
        double unit = e.get(MethodKeys.SMOOTHER) == SmootherKind.RICHARDSON ? 0.5 / e.dimension() : 1;
        Map<Observation, List<Point>> scans = new LinkedHashMap<>();
        for (double share : SCAN) {
            Setup weighted = fit.with(unit * share);
            for (Observation data : observations) {
                scans.computeIfAbsent(data, unused -> new ArrayList<>())
                        .add(new Point(unit * share, data.misfit(weighted)));
            }
        }
        Map<Observation, Double> found = new LinkedHashMap<>();
        scans.forEach((data, scan) -> fit.search(data, scan).ifPresent(weight -> found.put(data, weight)));
        return found;
    }

    private Setup with(double weight) {
        return method.changedTo(method.experiment().with(MethodKeys.WEIGHT, weight));
    }

    /** Starts from each dip of the scan, with the neighbour on either side. */
    private OptionalDouble search(Observation data, List<Point> scan) {
        for (int k = 0; k + 1 < scan.size(); k++) {
            if (isDip(scan, k) || isDip(scan, k + 1)) {
                Point best = descend(data, scan.get(k), scan.get(k + 1));
                boolean moved = best.weight() != scan.get(k).weight()
                        && best.weight() != scan.get(k + 1).weight();
                if (best.size() < (moved ? NEAR : NEAR * NEAR)) {
                    OptionalDouble simplest = simpler(best.weight())
                            .filter(weight -> data.fits(with(weight)))
                            .findFirst();
                    if (simplest.isPresent()) {
                        return simplest;
                    }
                }
            }
        }
        return OptionalDouble.empty();
    }

    private static boolean isDip(List<Point> scan, int k) {
        double size = scan.get(k).size();
        return Double.isFinite(size)
                && (k == 0 || size < scan.get(k - 1).size())
                && (k + 1 == scan.size() || size <= scan.get(k + 1).size());
    }

    private Point descend(Observation data, Point one, Point another) {
        Point best = one.size() < another.size() ? one : another;
        Point other = one.size() < another.size() ? another : one;
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] slope = Arithmetic.difference(other.misfit(), best.misfit());
            double share = -Arithmetic.dot(slope, best.misfit(), 0, slope.length) / Math.pow(length(slope), 2);
            double[] predicted = best.misfit().clone();
            Arithmetic.add(predicted, share, slope);
            double weight = best.weight() + share * (other.weight() - best.weight());
            // The chord between two points of the scan is too crude to give up on a misfit that is already small.
            boolean promising = length(predicted) < STUCK * best.size() || (step == 0 && best.size() < NEAR * NEAR);
            if (!promising || !(Math.abs(weight) < 100) || weight == best.weight()) {
                break;
            }
            Point next = new Point(weight, data.misfit(with(weight)));
            other = next.size() < best.size() ? best : next;
            best = next.size() < best.size() ? next : best;
        }
        return best;
    }

    /** Numbers near a weight that a person would write, the simplest first, and then the weight itself. */
    private static DoubleStream simpler(double weight) {
        return DoubleStream.concat(
                        DoubleStream.of(10, 3, 100, 6, 7, 9, 1e3, 1e4, 1e5, 1e6, 1e8)
                                .map(denominator -> Math.rint(weight * denominator) / denominator),
                        DoubleStream.of(weight))
                .filter(near -> Math.abs(near - weight) < 0.01)
                .distinct();
    }
}
