package mgx.experiment.run;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.CoarseOperator;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Modes;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.Operator;
import mgx.numerics.problem.Coefficients;
import mgx.numerics.problem.Discretization;
import mgx.numerics.problem.Equation;

/** What a negative σ does to the modes of a grid with constant coefficients. */
public final class Resonance {
    /** An eigenvalue this much smaller than σ is zero, as far as σ can be typed. */
    private static final double ZERO = 1e-9;

    /** An eigenvalue this much smaller than that of an arch without σ makes its mode the larger part of most solutions. */
    private static final double NEAR = 0.05;

    /** The eigenvalues are computed on grids of up to this many nodes. */
    private static final int MOST_NODES = 1_100_000;

    private static final int SHOWN_MODES = 6;

    /**
     * A mode with its eigenvalue on each level, coarsest first. That is NaN where a level lacks the mode.
     *
     * @param name such as "Mode (1, 2)"
     */
    public record Track(String name, double[] eigenvalues) {
        public double finest() {
            return eigenvalues[eigenvalues.length - 1];
        }

        /** The finest level on which it has the other sign than on the finest of all. */
        public OptionalInt flippedOn() {
            return IntStream.iterate(eigenvalues.length - 1, level -> level >= 0, level -> level - 1)
                    .filter(level -> eigenvalues[level] * finest() <= 0)
                    .findFirst();
        }
    }

    private Resonance() {}

    /** Whether the modes are eigenvectors of its matrix, and have an eigenvalue that is quick to find. */
    public static boolean appliesTo(Equation equation, Space space) {
        Coefficients c = equation.coefficients();
        return space.modes().isPresent()
                && space.size() <= MOST_NODES
                && equation.discretization() == Discretization.FD
                && c.areConstant()
                && c.isLinear()
                && c.flow().isStill();
    }

    private static double sigma(Equation equation) {
        return equation.coefficients().reaction().formula().at(0, 0);
    }

    private static double eigenvalue(Equation equation, Grid grid, int mode) {
        Modes modes = new Modes(grid);
        Coefficients c = equation.coefficients();
        return sigma(equation)
                + c.cx().formula().at(0, 0) * second(grid.x(), modes.k(mode))
                + (grid.dimension() == 2 ? c.cy().formula().at(0, 0) * second(grid.y(), modes.l(mode)) : 0);
    }

    /** The eigenvalue of the second difference. */
    private static double second(Axis axis, double waveNumber) {
        return Math.pow(2 * axis.density() * Math.sin(waveNumber * Math.PI / 2 / axis.cells()), 2);
    }

    private static String name(Grid grid, int mode) {
        Modes modes = new Modes(grid);
        String k = Numbers.exact(modes.k(mode));
        return "mode " + (grid.dimension() == 1 ? k : "(" + k + ", " + Numbers.exact(modes.l(mode)) + ")");
    }

    private static int nearestToZero(Equation equation, Grid grid) {
        return grid.unknowns().stream()
                .reduce((a, b) ->
                        Math.abs(eigenvalue(equation, grid, b)) < Math.abs(eigenvalue(equation, grid, a)) ? b : a)
                .orElseThrow();
    }

    private static OptionalInt resonant(Equation equation, Space space, double limit) {
        if (!appliesTo(equation, space) || sigma(equation) >= 0) {
            return OptionalInt.empty();
        }
        int mode = nearestToZero(equation, (Grid) space);
        return Math.abs(eigenvalue(equation, (Grid) space, mode)) <= limit ? OptionalInt.of(mode) : OptionalInt.empty();
    }

    static void refuse(Equation equation, Operator a) {
        resonant(equation, a.space(), -ZERO * sigma(equation)).ifPresent(mode -> {
            throw new InputException(
                    ProblemKeys.REACTION.key(),
                    "This σ is resonant: on this grid it gives " + name((Grid) a.space(), mode)
                            + " the eigenvalue 0. The problem then has no solution, or many. Change σ a little.");
        });
    }

    static Optional<String> note(Setup setup) {
        Equation equation = setup.problem().equation();
        double arch = equation.coefficients().cx().formula().at(0, 0)
                * Math.pow(Math.PI / setup.space().range(Along.X).length(), 2);
        OptionalInt near = resonant(equation, setup.space(), NEAR * Math.min(arch, -sigma(equation)));
        if (near.isPresent()) {
            Grid grid = (Grid) setup.space();
            return Optional.of("This σ is nearly resonant: " + name(grid, near.getAsInt()) + " has the eigenvalue "
                    + Numbers.brief(eigenvalue(equation, grid, near.getAsInt()))
                    + ". A small load can then give a large wave.");
        }
        Space coarsest = setup.hierarchy().space(0);
        boolean anew = setup.experiment().get(MethodKeys.COARSE_OPERATOR) == CoarseOperator.REDISCRETIZE;
        return resonant(equation, coarsest, -ZERO * sigma(equation)).stream()
                .filter(mode -> anew)
                .mapToObj(mode -> "This σ is resonant on level 0, where " + name((Grid) coarsest, mode)
                        + " has the eigenvalue 0. So that level cannot be solved. Use fewer levels.")
                .findFirst();
    }

    /** The few modes around the place where the eigenvalues of the finest level turn positive. Of equal ones, one is taken. */
    public static List<Track> tracks(Setup setup) {
        Equation equation = setup.problem().equation();
        Hierarchy hierarchy = setup.hierarchy();
        if (!appliesTo(equation, setup.space()) || !(hierarchy.space(0) instanceof Grid)) {
            throw new InputException(
                    "These eigenvalues need finite differences on uniform grids, with constant coefficients and no flow.");
        }
        Grid fine = (Grid) setup.space();
        NavigableMap<Float, Integer> modes = new TreeMap<>();
        fine.unknowns().forEach(mode -> modes.putIfAbsent((float) eigenvalue(equation, fine, mode), mode));
        List<Integer> below = modes.headMap(0f, false).descendingMap().values().stream()
                .limit(2)
                .toList();
        return Stream.concat(below.stream(), modes.tailMap(0f).values().stream().limit(SHOWN_MODES - 2))
                .sorted(Comparator.comparingDouble(mode -> eigenvalue(equation, fine, mode)))
                .map(mode -> new Track(
                        name(fine, mode),
                        IntStream.range(0, hierarchy.size())
                                .mapToDouble(level -> quotient(hierarchy.operator(level), fine, mode))
                                .toArray()))
                .toList();
    }

    /** The Rayleigh quotient, so that a Galerkin matrix gets its own value. A mode has the same indices on every level. */
    private static double quotient(Operator a, Grid fine, int mode) {
        Grid grid = (Grid) a.space();
        if (!grid.isUnknown(fine.column(mode), fine.row(mode))) {
            return Double.NaN;
        }
        double[] wave = new Modes(grid).shape(grid.node(fine.column(mode), fine.row(mode)));
        double[] weighted = grid.vector();
        grid.unknowns().forEach(node -> weighted[node] = grid.share(node) * wave[node]);
        return grid.dot(wave, a.apply(wave)) / grid.dot(wave, weighted);
    }
}
