package mgx.experiment;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.Boundary;
import mgx.numerics.grid.Centering;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Interval;
import mgx.numerics.grid.Side;
import mgx.numerics.problem.Discretization;

/** The keys of {@code [problem]} that give a grid its shape and its sides. */
public final class GridKeys {
    private static final String NO_GRID = "Only a uniform grid has this choice.";
    private static final String NO_Y = "There is no y in 1D.";

    public static final Parameter<Long> CELLS_Y = Parameter.of(
                    "problem.cells_y",
                    "Cells along y",
                    new ValueType.Whole(2, 1 << 24),
                    64L,
                    "Left empty, as many as along x.")
            .byDefault(e -> e.get(ProblemKeys.CELLS))
            .orNone()
            .idleWhen(e -> !e.onGrid(), NO_GRID)
            .idleWhen(e -> e.dimension() == 1, NO_Y);
    public static final Parameter<Interval> X_RANGE = range(Along.X);
    public static final Parameter<Interval> Y_RANGE = range(Along.Y).idleWhen(e -> e.dimension() == 1, NO_Y);
    public static final Parameter<Centering> CENTERING = Parameter.choice(
                    "problem.centering",
                    "Unknowns at",
                    Centering.values(),
                    "Whether the unknowns lie at the vertices or at the centres of the cells.")
            .idleWhen(e -> !e.onGrid(), NO_GRID);

    private static final Map<Side, Parameter<Boundary>> SIDES =
            Stream.of(Side.values()).collect(Collectors.toUnmodifiableMap(side -> side, GridKeys::sideKey));

    static final List<Parameter<?>> ALL = Stream.<Parameter<?>>concat(
                    Stream.of(CELLS_Y, X_RANGE, Y_RANGE, CENTERING),
                    Stream.of(Side.values()).map(GridKeys::of))
            .toList();

    private GridKeys() {}

    private static Parameter<Interval> range(Along direction) {
        String name = direction.key();
        return Parameter.of(
                        "problem." + name + "_range",
                        "Range of " + name,
                        new IntervalType(),
                        Interval.UNIT,
                        "The two ends of the domain along " + name + ", as in [0, 2].")
                .idleWhen(e -> !e.onGrid(), NO_GRID);
    }

    private static Parameter<Boundary> sideKey(Side side) {
        return Parameter.choice(
                        "problem.boundary_" + side.key(),
                        side.label(),
                        Boundary.values(),
                        "The condition on this side alone. Periodic sides come in pairs.")
                .byDefault(e -> e.get(ProblemKeys.BOUNDARY_TYPE))
                .idleWhen(e -> !e.onGrid(), NO_GRID)
                .idleWhen(e -> !Side.of(e.dimension()).contains(side), NO_Y);
    }

    public static Parameter<Boundary> of(Side side) {
        return requireNonNull(SIDES.get(side));
    }

    /** The side that a key sets, if it is one of the four. */
    public static Optional<Side> sideOf(Parameter<?> key) {
        return Stream.of(Side.values()).filter(side -> of(side).equals(key)).findFirst();
    }

    /** The conditions that occur anywhere on the boundary. */
    public static Set<Boundary> conditions(Experiment e) {
        if (!e.onGrid()) {
            return Set.of(e.onMesh() ? e.get(ProblemKeys.BOUNDARY_TYPE) : Boundary.DIRICHLET);
        }
        return Side.of(e.dimension()).stream().map(side -> e.get(of(side))).collect(Collectors.toUnmodifiableSet());
    }

    public static boolean allDirichlet(Experiment e) {
        return conditions(e).equals(Set.of(Boundary.DIRICHLET));
    }

    public static boolean onCells(Experiment e) {
        return e.onGrid() && e.get(CENTERING) == Centering.CELL;
    }

    /** Whether a grid covers the unit interval or the unit square. */
    public static boolean onUnitDomain(Experiment e) {
        return e.onGrid()
                && axis(e, Along.X).range().equals(Interval.UNIT)
                && axis(e, Along.Y).range().equals(Interval.UNIT);
    }

    public static Axis axis(Experiment e, Along direction) {
        if (direction == Along.X) {
            return new Axis(
                    e.count(ProblemKeys.CELLS),
                    e.get(X_RANGE),
                    e.get(CENTERING),
                    e.get(of(Side.LEFT)),
                    e.get(of(Side.RIGHT)));
        }
        return CELLS_Y.appliesTo(e)
                ? new Axis(
                        e.count(CELLS_Y), e.get(Y_RANGE), e.get(CENTERING), e.get(of(Side.BOTTOM)), e.get(of(Side.TOP)))
                : Axis.POINT;
    }

    public static Grid grid(Experiment e) {
        return new Grid(axis(e, Along.X), axis(e, Along.Y), e.get(ProblemKeys.DISCRETIZATION) == Discretization.P1);
    }

    /** The number of vertices, which can be told before the grid is built. */
    public static double vertices(Experiment e) {
        if (e.onEdges()) {
            return Math.pow(e.get(ProblemKeys.CELLS) + 1.0, 2);
        }
        return (axis(e, Along.X).cells() + 1.0) * (axis(e, Along.Y).cells() + 1.0);
    }

    /** The experiment with the cells of both directions changed alike. */
    public static Experiment withCells(Experiment e, LongUnaryOperator change) {
        Experiment changed = e.with(ProblemKeys.CELLS, change.applyAsLong(e.get(ProblemKeys.CELLS)));
        return e.has(CELLS_Y) ? changed.with(CELLS_Y, change.applyAsLong(e.get(CELLS_Y))) : changed;
    }

    /** The experiment with the same condition on every side. */
    public static Experiment withAllSides(Experiment e, Boundary condition) {
        return e.only(key -> sideOf(key).isEmpty()).with(ProblemKeys.BOUNDARY_TYPE, condition);
    }
}
