package mgx.experiment.diagnosis;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.experiment.run.Setup;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Space;

/** What can be said of a difference that no known change explains. */
public final class Symptoms {
    /** A part holds the difference if it has this share of its squares. */
    private static final double MOSTLY = 0.9;

    private Symptoms() {}

    public static String where(Contrast.OfVectors contrast) {
        Space space = contrast.ours().space();
        double[] d = contrast.difference().values();
        double peak = Arithmetic.largest(d);
        if (!Double.isFinite(peak)) {
            return "Our own vector has overflowed.";
        }
        if (IntStream.range(0, d.length).anyMatch(node -> !space.isUnknown(node) && Math.abs(d[node]) > 1e-3 * peak)) {
            return "Your vector has wrong values on the boundary. No step should change those.";
        }
        double[] ours = contrast.ours().values();
        double[] rest = contrast.theirs().values().clone();
        double factor = space.dot(rest, ours) / space.dot(ours, ours);
        Arithmetic.add(rest, -factor, ours);
        if (space.norm(rest) < 1e-4 * space.norm(d)) {
            return "Your vector is " + Numbers.neat(factor) + " times ours.";
        }
        int worst = space.unknowns().stream()
                .reduce((a, b) -> Math.abs(d[b]) > Math.abs(d[a]) ? b : a)
                .orElseThrow();
        return "The difference lies " + region(space, d) + ". It is largest at " + space.place(worst) + ", where it is "
                + Numbers.brief(d[worst]) + ".";
    }

    private static String region(Space space, double[] d) {
        if (space instanceof Grid grid) {
            IntPredicate nearTheRim = node -> grid.directions().stream().anyMatch(along -> {
                int index = grid.index(node, along);
                return Math.min(
                                index - grid.axis(along).first(),
                                grid.axis(along).last() - index)
                        < 2;
            });
            IntPredicate odd = node -> grid.directions().stream()
                    .anyMatch(along -> grid.axis(along).number(grid.index(node, along)) % 2 == 1);
            if (holds(grid, d, nearTheRim, MOSTLY)) {
                return "mostly next to the boundary";
            }
            if (!grid.isCellCentred() && holds(grid, d, odd, 0.98)) {
                return "mostly at the vertices with an odd index, which the coarse grid lacks";
            }
            if (!grid.isCellCentred() && holds(grid, d, odd.negate(), MOSTLY)) {
                return "mostly at the vertices that the coarse grid has too";
            }
        }
        return "all over the grid";
    }

    private static boolean holds(Grid grid, double[] d, IntPredicate part, double share) {
        double squares = grid.unknowns().stream()
                .filter(part)
                .mapToDouble(node -> d[node] * d[node])
                .sum();
        boolean small = grid.unknowns().stream().filter(part).count()
                < 0.8 * grid.unknowns().count();
        return small && squares * grid.volume() >= share * grid.dot(d, d);
    }

    static Optional<String> spectrum(Contrast.OfVectors contrast) {
        return contrast.spectrum()
                .map(modes -> "Its smooth part has the norm " + Numbers.brief(modes.smooth())
                        + ", and its oscillatory part " + Numbers.brief(modes.oscillatory()) + ".");
    }

    static String of(Contrast.OfNorms contrast) {
        double[] theirs = contrast.theirs();
        double[] ours = contrast.ours();
        int last = theirs.length - 1;
        return "Your last cycle multiplies the residual by " + Numbers.brief(theirs[last] / theirs[last - 1])
                + ". Our cycle with the same number multiplies it by " + Numbers.brief(ours[last] / ours[last - 1])
                + ".";
    }

    /** Each step leaves out a part of the program, so that the fault has fewer places to hide. */
    static String next(Setup intended, Contrast contrast) {
        if (contrast instanceof Contrast.OfNorms) {
            return "Residual norms fit only if your first guess and your f are exactly those of the experiment, so your program may still be right. Save u before and after one cycle, and your f. Then any first guess will do.";
        }
        Experiment e = intended.experiment();
        if (e.get(MethodKeys.CYCLE) == CycleKind.NONE) {
            return "Save your f too, and check one entry of your sweep by hand.";
        }
        if (intended.hierarchy().size() > 2) {
            return "Save u after the very first sweep, and diagnose it with the cycle set to \""
                    + CycleKind.NONE.label()
                    + "\". If that matches, stop your recursion at two levels, and set the cycle to \""
                    + CycleKind.TWO_GRID.label() + "\".";
        }
        return "Save your coarse right-hand side, and then your correction. \"mgx steps --vectors\" and the File menu write ours, to compare with.";
    }
}
