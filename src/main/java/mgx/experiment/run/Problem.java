package mgx.experiment.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;
import mgx.experiment.AdaptiveKeys;
import mgx.experiment.EdgeKeys;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.experiment.TermKeys;
import mgx.experiment.file.DataFile;
import mgx.experiment.file.Gmsh;
import mgx.experiment.file.MatrixMarket;
import mgx.experiment.file.MeshFile;
import mgx.numerics.InputException;
import mgx.numerics.Lazy;
import mgx.numerics.adaptive.Adaptation;
import mgx.numerics.adaptive.Round;
import mgx.numerics.cycle.DampedNewton;
import mgx.numerics.cycle.ExactSolver;
import mgx.numerics.cycle.GradientSplit;
import mgx.numerics.formula.Formula;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Boundary;
import mgx.numerics.grid.EdgeGrid;
import mgx.numerics.grid.Mesh;
import mgx.numerics.grid.Norm;
import mgx.numerics.grid.Space;
import mgx.numerics.grid.Triangulation;
import mgx.numerics.grid.Unknowns;
import mgx.numerics.operator.GraphLayout;
import mgx.numerics.operator.Operator;
import mgx.numerics.operator.SparseMatrix;
import mgx.numerics.operator.SparseOperator;
import mgx.numerics.problem.BoundaryData;
import mgx.numerics.problem.Coefficients;
import mgx.numerics.problem.Equation;
import mgx.numerics.problem.ErrorNorms;
import mgx.numerics.problem.Flow;
import mgx.numerics.problem.Nedelec;
import mgx.numerics.problem.Term;
import org.jspecify.annotations.Nullable;

/** The linear system of an experiment, with its discrete solution. It does not depend on the method. */
public final class Problem {
    private final Experiment definition;
    private final String stamp;
    private final List<String> notes = new ArrayList<>();
    private final List<Round> rounds = new ArrayList<>();
    private final Equation equation;
    private final Operator operator;
    private final double[] f;
    private final boolean singular;
    private final ExactSolver exactSolver;
    private final Lazy<DampedNewton.Branch> branch;
    private final Lazy<NullSpace> nullSpace = new Lazy<>(this::findNullSpace);
    private final Lazy<GradientSplit> gradientSplit = new Lazy<>(() -> new GradientSplit(operator()));
    private final double @Nullable [] exact;

    Problem(Experiment e, int spareVectors) {
        definition = definition(e);
        stamp = DataFile.stamp(e);
        equation = equation(e);
        operator = e.onMatrix() ? matrix(e, spareVectors) : equation.operator(space(e, spareVectors));
        Space space = operator.space();
        singular = e.onMatrix() ? annihilatesConstants(operator) : equation.isSingular();
        f = equation.load(space);
        if (equation.removeMean() && !singular) {
            throw new InputException(
                    ProblemKeys.REMOVE_MEAN.key(),
                    "Only a singular problem needs this, and the rows of problem.matrix do not add up to zero.");
        }
        exactSolver = new ExactSolver(operator, singular);
        Resonance.refuse(equation, operator);
        branch = new Lazy<>(() -> {
            double[] u = space.vector();
            equation.imposeBoundaryValues(space, u);
            return operator.nonlinear()
                    .map(n -> DampedNewton.follow(n, u, f))
                    .orElseGet(() -> new DampedNewton.Branch(1, exactSolver.solve(u, f)));
        });
        exact = exactTerm(e)
                .map(term -> {
                    double[] values = space.vector();
                    term.sample(space, values);
                    return values;
                })
                .orElse(null);
    }

    /** The keys on which the system depends. */
    private static Experiment definition(Experiment e) {
        return e.only(p -> p.table().equals("problem") && p.appliesTo(e))
                .without(ProblemKeys.INITIAL)
                .without(ProblemKeys.INITIAL_ERROR);
    }

    boolean isThatOf(Experiment e) {
        return definition.equals(definition(e)) && !isOutdated();
    }

    /** Whether its mesh or matrix has changed on disk since it was read. One that has vanished is kept. */
    public boolean isOutdated() {
        String now = DataFile.stamp(definition);
        return !now.equals(stamp) && !now.isEmpty();
    }

    public static Equation equation(Experiment experiment) {
        Experiment e = experiment.only(p -> p.appliesTo(experiment));
        Coefficients coefficients = new Coefficients(
                coefficient(e, ProblemKeys.COEFFICIENT_X),
                coefficient(e, e.dimension() == 1 ? ProblemKeys.COEFFICIENT_X : ProblemKeys.COEFFICIENT_Y),
                term(e, ProblemKeys.REACTION, e.onEdges() ? Term.Sign.POSITIVE : Term.Sign.ANY),
                new Flow(
                        term(e, TermKeys.VELOCITY_X, Term.Sign.ANY),
                        term(e, TermKeys.VELOCITY_Y, Term.Sign.ANY),
                        e.get(TermKeys.CONVECTION)),
                e.get(TermKeys.NONLINEARITY));
        return new Equation(
                e.get(ProblemKeys.DISCRETIZATION),
                coefficients,
                e.onEdges() ? EdgeKeys.load(e) : e.get(ProblemKeys.RHS),
                boundaryData(e),
                e.get(ProblemKeys.REMOVE_MEAN),
                e.get(ProblemKeys.SEED));
    }

    /** Data that no side takes are zero. */
    private static BoundaryData boundaryData(Experiment e) {
        Set<Boundary> conditions = GridKeys.conditions(e);
        Term none = new Term(ProblemKeys.BOUNDARY.key(), Formula.ZERO, Term.Sign.ANY);
        boolean anchored = conditions.contains(Boundary.DIRICHLET);
        Term flux = term(e, e.has(ProblemKeys.FLUX) ? ProblemKeys.FLUX : ProblemKeys.BOUNDARY, Term.Sign.ANY);
        return new BoundaryData(
                anchored ? term(e, ProblemKeys.BOUNDARY, Term.Sign.ANY) : none,
                conditions.contains(Boundary.NEUMANN) ? flux : none,
                anchored);
    }

    public static Optional<Term> exactTerm(Experiment e) {
        return e.has(ProblemKeys.EXACT) && ProblemKeys.EXACT.appliesTo(e)
                ? Optional.of(term(e, ProblemKeys.EXACT, Term.Sign.ANY))
                : Optional.empty();
    }

    private static Term coefficient(Experiment e, Parameter<Formula> direction) {
        return term(e, e.has(direction) ? direction : ProblemKeys.COEFFICIENT, Term.Sign.POSITIVE);
    }

    private static Term term(Experiment e, Parameter<Formula> key, Term.Sign sign) {
        return new Term(key.key(), e.get(key), sign);
    }

    private Space space(Experiment e, int spareVectors) {
        if (e.onEdges()) {
            MemoryNeed.check(e, 2 * GridKeys.vertices(e), spareVectors);
            return EdgeKeys.space(e);
        }
        if (e.onGrid()) {
            MemoryNeed.check(e, GridKeys.vertices(e), spareVectors);
            return GridKeys.grid(e);
        }
        int refinements = e.count(ProblemKeys.REFINEMENTS);
        LongConsumer sizeCheck = triangles ->
                MemoryNeed.check(e, triangles * Math.pow(4, e.isAdaptive() ? 0 : refinements) / 2, spareVectors);
        Triangulation coarse;
        if (e.has(ProblemKeys.MESH)) {
            MeshFile file = read(e, ProblemKeys.MESH, path -> Gmsh.read(path, sizeCheck));
            coarse = file.triangulation();
            notes.addAll(file.notes());
        } else {
            coarse = e.get(ProblemKeys.DOMAIN).triangulation();
            sizeCheck.accept(coarse.triangles());
        }
        Mesh mesh = new Mesh(coarse, e.get(ProblemKeys.BOUNDARY_TYPE));
        if (e.isAdaptive()) {
            rounds.addAll(Adaptation.rounds(
                    mesh, equation, AdaptiveKeys.marking(e), refinements, MemoryNeed.ofGrowingMesh(e, spareVectors)));
            mesh = rounds.get(rounds.size() - 1).mesh();
        } else {
            mesh = mesh.refined(refinements);
        }
        if (mesh.unknowns().count() == 0) {
            throw new InputException(
                    ProblemKeys.REFINEMENTS.key(),
                    "The mesh has no inner vertex yet. "
                            + (mesh.refinements() < refinements
                                    ? "No triangle is marked: give it a load, and a marking above 0."
                                    : "Refine it further."));
        }
        return mesh;
    }

    private static Operator matrix(Experiment e, int spareVectors) {
        SparseMatrix matrix = read(
                e,
                ProblemKeys.MATRIX,
                path -> MatrixMarket.read(path, (rows, entries) -> {
                    MemoryNeed.check(e, (double) rows, spareVectors);
                    MemoryNeed.checkEntries(e, entries);
                }));
        return new SparseOperator(GraphLayout.of(matrix), matrix);
    }

    private static <T> T read(Experiment e, Parameter<Path> key, Function<Path, T> reader) {
        try {
            return reader.apply(e.get(key));
        } catch (InputException fault) {
            throw fault.key().isEmpty() ? new InputException(key.key(), fault.reason()) : fault;
        }
    }

    private static boolean annihilatesConstants(Operator a) {
        double[] ones = a.space().vector();
        Arrays.fill(ones, 1);
        double[] sums = a.apply(ones);
        return a.space().unknowns().stream().allMatch(node -> NullSpace.addsUpToZero(sums[node], a.diagonal(node)));
    }

    /** What the reader of the mesh has to say about it. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** How an adaptive mesh came about. Any other space has no rounds. */
    public List<Round> rounds() {
        return List.copyOf(rounds);
    }

    public Equation equation() {
        return equation;
    }

    public Operator operator() {
        return operator;
    }

    public Space space() {
        return operator.space();
    }

    public double[] f() {
        return f;
    }

    /** Whether constants are in the null space. Errors are then measured without their mean. */
    public boolean isSingular() {
        return singular;
    }

    public boolean hasNegativeReaction() {
        Formula sigma = equation.coefficients().reaction().formula();
        Space space = space();
        return sigma.isConstant()
                ? sigma.at(0, 0) < 0
                : space.unknowns().stream().anyMatch(node -> sigma.at(space.x(node), space.y(node)) < 0);
    }

    public NullSpace nullSpace() {
        return nullSpace.get();
    }

    /** No u has a smaller residual. It is 0 unless the problem is known to have no solution. */
    public double leastResidual() {
        return nullSpace().leastResidual();
    }

    private NullSpace findNullSpace() {
        boolean mayFloat = definition.onMatrix()
                || singular
                || (definition.onMesh() && !equation.boundary().anchored());
        return mayFloat ? NullSpace.of(operator, f) : NullSpace.NONE;
    }

    /** Whether nothing drives the problem: there is no load, and the boundary data are zero. */
    public boolean hasZeroSolution() {
        return equation.isHomogeneous();
    }

    /** For a problem on edges. */
    public GradientSplit gradientSplit() {
        return gradientSplit.get();
    }

    public ExactSolver exactSolver() {
        return exactSolver;
    }

    /** The discrete solution u*, found by a solver of its own. */
    public double[] solution() {
        if (!hasSolution()) {
            throw new InputException("This problem has no solution that we can find, so there is no error to show.");
        }
        return branch.get().solution();
    }

    /** Only a problem that is not linear can lack one. A singular one has that of the least residual. */
    public boolean hasSolution() {
        return operator.nonlinear().isEmpty() || branch.get().strength() == 1;
    }

    /** The share of the non-linear term up to which a solution exists, with the solution there. */
    public DampedNewton.Branch branch() {
        return branch.get();
    }

    /** The algebraic error u* − u. */
    public double[] error(double[] u) {
        double[] error = Arithmetic.difference(solution(), u);
        if (singular) {
            space().removeMean(error);
        }
        return error;
    }

    public double errorNorm(double[] u, Norm norm) {
        return hasSolution() ? distance(solution(), u, norm) : Double.NaN;
    }

    /** The distance from the solution of the differential equation, or NaN where that is not known. */
    public double totalError(double[] u, Norm norm) {
        if (space() instanceof EdgeGrid edges) {
            return EdgeKeys.exact(definition)
                    .map(field -> Nedelec.distance(edges, field, u))
                    .orElse(Double.NaN);
        }
        return exact == null ? Double.NaN : distance(exact, u, norm);
    }

    /** The same distance in the energy norm, or NaN. */
    public double energyError(double[] u) {
        return exactTerm(definition)
                .map(term -> ErrorNorms.of(space(), equation, term, u).energy())
                .orElse(Double.NaN);
    }

    double discretizationError(Norm norm) {
        boolean known = exact != null || EdgeKeys.exact(definition).isPresent();
        return known && hasSolution() ? totalError(solution(), norm) : Double.NaN;
    }

    private double distance(double[] a, double[] b, Norm norm) {
        if (norm == Norm.L2) {
            return distance(a, b);
        }
        double[] difference = Arithmetic.difference(a, b);
        if (singular) {
            space().removeMean(difference);
        }
        return norm.of(space(), difference);
    }

    /** In L², and without a vector for the difference. */
    private double distance(double[] a, double[] b) {
        Unknowns unknowns = space().unknowns();
        double offset = singular ? space().mean(a) - space().mean(b) : 0;
        double sum = 0;
        for (int run = 0; run < unknowns.runs(); run++) {
            for (int n = unknowns.start(run), end = unknowns.end(run); n < end; n++) {
                sum += (a[n] - b[n] - offset) * (a[n] - b[n] - offset);
            }
        }
        double norm = Math.sqrt(space().volume() * sum);
        return singular || Arithmetic.isSafeNorm(norm) ? norm : space().norm(Arithmetic.difference(a, b));
    }
}
