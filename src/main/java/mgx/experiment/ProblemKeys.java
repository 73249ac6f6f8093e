package mgx.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import mgx.experiment.ValueType.Whole;
import mgx.numerics.formula.Formula;
import mgx.numerics.grid.Boundary;
import mgx.numerics.grid.Domain;
import mgx.numerics.problem.Discretization;
import mgx.numerics.problem.Source;

/** The keys of {@code [problem]}. */
public final class ProblemKeys {
    public static final int MOST_REFINEMENTS = 60;

    private static final String NO_GRID = "The matrix replaces the differential equation.";

    public static final Parameter<Path> MATRIX = Parameter.of(
                    "problem.matrix",
                    "Matrix file",
                    new FileType(),
                    Path.of(""),
                    "A Matrix Market file that replaces the grid.")
            .orNone();
    public static final Parameter<Path> MESH = Parameter.of(
                    "problem.mesh",
                    "Mesh file",
                    new FileType(),
                    Path.of(""),
                    "A Gmsh file that gives the coarsest triangulation.")
            .orNone()
            .idleWhen(Experiment::onMatrix, NO_GRID);
    public static final Parameter<Domain> DOMAIN = Parameter.choice(
                    "problem.domain", "Domain", Domain.values(), "The L-shape and the disc are triangle meshes.")
            .idleWhen(e -> e.onMatrix() || e.has(MESH), "The file gives the domain.");
    public static final Parameter<Long> DIMENSION = Parameter.of(
                    "problem.dimension", "Dimension", new Whole(1, 2), 1L, "An interval or a rectangle.")
            .byDefault(e -> e.onMesh() || e.onEdges() ? 2L : 1L)
            .idleWhen(e -> !e.onGrid(), "Only a grid has a choice of dimension.");
    public static final Parameter<Long> CELLS = Parameter.of(
                    "problem.cells",
                    "Cells",
                    new Whole(2, 1 << 24),
                    64L,
                    "Cells per side, n. On a side of length 1 the spacing is h = 1/n.")
            .idleWhen(e -> !e.onGrid() && !e.onEdges(), "Only a grid has cells.");
    public static final Parameter<Long> REFINEMENTS = Parameter.of(
                    "problem.refinements",
                    "Refinements",
                    new Whole(0, MOST_REFINEMENTS),
                    3L,
                    "How often the mesh is refined. Uniform refinement cuts each triangle into four.")
            .idleWhen(e -> !e.onMesh(), "Only a mesh is refined.");
    public static final Parameter<Discretization> DISCRETIZATION = Parameter.choice(
                    "problem.discretization",
                    "Scheme",
                    Discretization.values(),
                    "How the equation becomes a linear system.")
            .byDefault(e -> e.onMesh() ? Discretization.P1 : Discretization.FD)
            .idleWhen(Experiment::onMatrix, NO_GRID);
    public static final Parameter<Source> RHS = Parameter.of(
            "problem.rhs", "Right-hand side f", new SourceType(), Source.ZERO, "A formula in x and y, or random.");
    public static final Parameter<Boundary> BOUNDARY_TYPE = Parameter.choice(
                    "problem.boundary_type",
                    "Boundary",
                    Boundary.values(),
                    "Whether u or its outward flux is given on the boundary, or opposite sides are joined.")
            .idleWhen(Experiment::onMatrix, NO_GRID);
    public static final Parameter<Formula> BOUNDARY = formula(
                    "boundary",
                    "Boundary data",
                    Formula.ZERO,
                    "The values of u on Dirichlet sides. On Neumann sides it is the outward flux, unless that is given apart.")
            .idleWhen(e -> GridKeys.conditions(e).equals(Set.of(Boundary.PERIODIC)), "All sides are periodic.")
            .idleWhen(ProblemKeys::hasOnlyFlux, "No side is Dirichlet, and the flux is given apart.");
    public static final Parameter<Formula> FLUX = formula(
                    "flux",
                    "Flux ∂u/∂n",
                    Formula.ZERO,
                    "c ∂u/∂n on the Neumann sides. Left empty, it is the boundary data.")
            .byDefault(e -> e.get(BOUNDARY))
            .orNone()
            .idleWhen(e -> !GridKeys.conditions(e).contains(Boundary.NEUMANN), "No side is Neumann.");
    public static final Parameter<Source> INITIAL_ERROR = Parameter.of(
                    "problem.initial_error",
                    "First error",
                    new SourceType(),
                    Source.ZERO,
                    "Starts from the discrete solution minus this: a formula, or noise.")
            .orNone();
    public static final Parameter<Source> INITIAL = Parameter.of(
                    "problem.initial",
                    "First guess",
                    new SourceType(),
                    Source.ZERO,
                    "The values at the unknowns before the first iteration: a formula, or random.")
            .orNone();
    public static final Parameter<Formula> EXACT = formula(
                    "exact",
                    "Exact solution",
                    Formula.ZERO,
                    "The solution of the differential equation, where it is known.")
            .orNone();
    public static final Parameter<Formula> COEFFICIENT =
            formula("coefficient", "Coefficient c", Formula.ONE, "The c in −div(c ∇u) + σu = f. It must be positive.");
    public static final Parameter<Formula> COEFFICIENT_X = formula(
                    "coefficient_x", "c along x", Formula.ONE, "Replaces c in the x direction.")
            .byDefault(e -> e.get(COEFFICIENT))
            .orNone();
    public static final Parameter<Formula> COEFFICIENT_Y = formula(
                    "coefficient_y", "c along y", Formula.ONE, "Replaces c in the y direction.")
            .byDefault(e -> e.get(COEFFICIENT))
            .orNone()
            .idleWhen(e -> e.dimension() == 1, "There is no y in 1D.");
    public static final Parameter<Formula> REACTION = formula(
                    "reaction",
                    "Reaction σ",
                    Formula.ZERO,
                    "The σ in −div(c ∇u) + σu = f. A negative σ makes waves: σ = −k² is Helmholtz's equation.")
            .byDefault(e -> e.onEdges() ? Formula.ONE : Formula.ZERO);
    public static final Parameter<Boolean> REMOVE_MEAN = Parameter.of(
                    "problem.remove_mean",
                    "Remove the mean of f",
                    new ValueType.Flag(),
                    false,
                    "Takes a constant off f, so that a singular problem has a solution.")
            .idleWhen(
                    e -> !e.onMatrix()
                            && (GridKeys.conditions(e).contains(Boundary.DIRICHLET)
                                    || !e.get(REACTION).isZero()
                                    || TermKeys.isNonlinear(e)),
                    "This problem has a solution for every f.");
    public static final Parameter<Coordinates> COORDINATES = Parameter.choice(
                    "problem.coordinates",
                    "Drawn",
                    Coordinates.values(),
                    "As a disc, x is the radius and 2πy the angle. Only the pictures change.")
            .idleWhen(
                    e -> !GridKeys.onUnitDomain(e) || e.dimension() == 1,
                    "Only the unit square can be drawn as a disc.");
    public static final Parameter<Long> SEED = Parameter.of(
                    "problem.seed",
                    "Seed",
                    new Whole(Long.MIN_VALUE, Long.MAX_VALUE),
                    1L,
                    "The same seed gives the same random values on every machine.")
            .idleWhen(
                    e -> Stream.of(RHS, INITIAL, INITIAL_ERROR).noneMatch(p -> e.get(p) instanceof Source.Uniform),
                    "Nothing is random.");

    static final List<Parameter<?>> ALL = List.of(
            DIMENSION,
            CELLS,
            DOMAIN,
            MESH,
            REFINEMENTS,
            MATRIX,
            DISCRETIZATION,
            RHS,
            BOUNDARY_TYPE,
            BOUNDARY,
            FLUX,
            REMOVE_MEAN,
            INITIAL,
            INITIAL_ERROR,
            EXACT,
            COEFFICIENT,
            COEFFICIENT_X,
            COEFFICIENT_Y,
            REACTION,
            COORDINATES,
            SEED);

    private ProblemKeys() {}

    private static boolean hasOnlyFlux(Experiment e) {
        return e.has(FLUX) && !GridKeys.conditions(e).contains(Boundary.DIRICHLET);
    }

    private static Parameter<Formula> formula(String name, String label, Formula fallback, String help) {
        return Parameter.of("problem." + name, label, new FormulaType(false), fallback, help)
                .idleWhen(Experiment::onMatrix, NO_GRID);
    }
}
