package mgx.lesson.text;

import static mgx.lesson.text.Gauge.Kind.FACTOR;
import static mgx.lesson.text.Gauge.Kind.FLAG;
import static mgx.lesson.text.Gauge.Kind.GIVEN;
import static mgx.lesson.text.Gauge.Kind.MEASURED;
import static mgx.lesson.text.Gauge.plain;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.edit.Bratu;
import mgx.experiment.run.Iterate;
import mgx.experiment.run.Notes;
import mgx.experiment.run.Problem;
import mgx.experiment.run.Run;
import mgx.experiment.run.Status;
import mgx.experiment.run.Verdict;
import mgx.experiment.timeline.Field;
import mgx.experiment.timeline.Quantity;
import mgx.experiment.timeline.Snapshot;
import mgx.experiment.timeline.Spectrum;
import mgx.figure.grids.Selection;
import mgx.figure.view.Subject;
import mgx.figure.view.View;
import mgx.figure.view.ViewKeys;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Arithmetic;

/** The gauges of the set-up, of the run and of its steps. */
final class RunGauges {
    private RunGauges() {}

    static Stream<Gauge> all() {
        return Stream.of(
                plain("cells", "Cells", GIVEN, s -> s.experiment().count(ProblemKeys.CELLS)),
                plain("weight", "Weight", GIVEN, s -> s.experiment().get(MethodKeys.WEIGHT)),
                plain(
                        "lambda",
                        "Bratu's λ",
                        GIVEN,
                        s -> Bratu.lambda(s.experiment()).orElse(Double.NaN)),
                plain(
                        "largest_u",
                        "Largest |u| of the solution",
                        MEASURED,
                        s -> largestOfSolution(s.lab().setup().problem())),
                plain(
                        "solvable",
                        "It has a solution",
                        FLAG,
                        s -> s.lab().setup().problem().hasSolution() ? 1 : 0),
                plain("pre", "Sweeps before", GIVEN, s -> s.experiment().count(MethodKeys.PRE)),
                plain("post", "Sweeps after", GIVEN, s -> s.experiment().count(MethodKeys.POST)),
                plain(
                        "unknowns",
                        "Unknowns",
                        GIVEN,
                        s -> s.lab().setup().space().unknowns().count()),
                plain("levels", "Levels", GIVEN, s -> s.lab().hierarchy().size()),
                plain("steps", "Steps of a cycle", GIVEN, s ->
                        (double) s.lab().setup().solver().schedule(1).size()),
                plain(
                        "operator_complexity",
                        "Operator complexity",
                        MEASURED,
                        s -> s.lab().hierarchy().operatorComplexity()),
                plain(
                        "grid_complexity",
                        "Grid complexity",
                        MEASURED,
                        s -> s.lab().hierarchy().gridComplexity()),
                plain(
                        "coarse_nodes",
                        "Coarse nodes",
                        MEASURED,
                        s -> s.whole().splitting().coarseNodes().length),
                plain(
                        "symmetric",
                        "The cycle is symmetric",
                        FLAG,
                        s -> Notes.asymmetry(s.experiment()).isEmpty() ? 1 : 0),
                plain("iterations", "Iterations", MEASURED, s -> run(s).iterations()),
                plain(
                        "converged",
                        "The run reaches the tolerance",
                        FLAG,
                        s -> run(s).status() == Status.CONVERGED ? 1 : 0),
                plain("diverged", "It diverges", FLAG, s -> run(s).status() == Status.DIVERGED ? 1 : 0),
                plain("observed_factor", "Observed factor", FACTOR, s -> run(s).factor()),
                plain("work", "Work units", MEASURED, s -> run(s).last().work()),
                plain("work_per_digit", "Work units per digit", MEASURED, s -> run(s).workPerDigit()),
                plain(
                        "discretization_error",
                        "Discretisation error",
                        MEASURED,
                        s -> s.lab().setup().discretizationError()),
                plain(
                        "least_residual",
                        "Least possible residual",
                        MEASURED,
                        s -> s.lab().setup().leastResidual()),
                new Gauge(
                        "residual_N",
                        "Residual after iteration #",
                        MEASURED,
                        (s, k) -> iterate(s, k).residual()),
                new Gauge(
                        "error_N",
                        "Error after iteration #",
                        MEASURED,
                        (s, k) -> iterate(s, k).error()),
                new Gauge(
                        "total_error_N",
                        "Total error after iteration #",
                        MEASURED,
                        (s, k) -> iterate(s, k).totalError()),
                new Gauge(
                        "work_N",
                        "Work units after iteration #",
                        MEASURED,
                        (s, k) -> iterate(s, k).work()),
                new Gauge(
                        "smooth_N",
                        "Smooth error after step #",
                        MEASURED,
                        (s, k) -> spectrum(s, k).smooth()),
                new Gauge(
                        "oscillatory_N",
                        "Oscillatory error after step #",
                        MEASURED,
                        (s, k) -> spectrum(s, k).oscillatory()),
                atVertex("u", Snapshot::approximation),
                atVertex("f", Snapshot::rightHandSide),
                atVertex("r", Snapshot::residual),
                atVertex("e", Snapshot::error),
                atVertex("c", state -> state.field(Quantity.CORRECTION)),
                new Gauge("matrix_N", "Entry # of a row of A", GIVEN, RunGauges::matrixEntry),
                new Gauge("restriction_N", "Weight # of the restriction", GIVEN, RunGauges::restrictionWeight));
    }

    private static Run run(Subject s) {
        return s.await(s.lab().run());
    }

    private static Iterate iterate(Subject s, int k) {
        if (k > run(s).iterations()) {
            throw new InputException(
                    "The run ends after " + Numbers.count(run(s).iterations(), Verdict.unit(s.experiment())) + ".");
        }
        return run(s).history().get(k);
    }

    private static Spectrum spectrum(Subject s, int position) {
        return s.lab()
                .moment(position)
                .fine()
                .after()
                .spectrum()
                .orElseThrow(() -> new InputException("Only a scalar equation on a uniform grid has Fourier modes."));
    }

    /** On the level of the step that leads to the position. */
    private static Gauge atVertex(String symbol, Function<Snapshot, Field> field) {
        return new Gauge(
                symbol + "_N",
                symbol + " at vertex #",
                GIVEN,
                (s, node) ->
                        Gauges.entry(field.apply(s.moment().active().after()).values(), node));
    }

    private static double matrixEntry(Subject s, int number) {
        Selection at = Selection.of(s);
        Map<Integer, Double> row = new TreeMap<>();
        at.hierarchy().operator(at.level()).forEachEntry(at.node(), row::put);
        return inOrder(row, number);
    }

    /** At the middle vertex, from the finest level. */
    private static double restrictionWeight(Subject s, int number) {
        long coarse = Math.max(0, s.whole().multilevel().hierarchy().top() - 1);
        Selection at =
                Selection.of(new Subject(s.whole(), s.clock(), 0, View.DEFAULT.with(ViewKeys.LEVEL, coarse), true));
        Map<Integer, Double> row = new TreeMap<>();
        if (at.hasFiner()) {
            at.hierarchy().transfer(at.fine()).forEachRestricted(at.node(), row::put);
        }
        return inOrder(row, number);
    }

    private static double inOrder(Map<Integer, Double> row, int number) {
        return Gauges.entry(
                row.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .filter(value -> value != 0)
                        .toArray(),
                number - 1);
    }

    private static double largestOfSolution(Problem problem) {
        if (!problem.hasSolution()) {
            throw new InputException("We find no solution of this problem.");
        }
        return Arithmetic.largest(problem.solution());
    }
}
