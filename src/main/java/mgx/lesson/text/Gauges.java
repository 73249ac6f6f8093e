package mgx.lesson.text;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.run.Iterate;
import mgx.experiment.run.Notes;
import mgx.experiment.run.Run;
import mgx.experiment.run.Status;
import mgx.experiment.theory.Accuracy;
import mgx.experiment.theory.MatrixTheory;
import mgx.experiment.timeline.Spectrum;
import mgx.figure.view.Subject;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.Spelling;
import mgx.numerics.problem.ErrorNorms;

/** The numbers that a lesson can read off an experiment, by name. On the Smoothing screen they are the smoother's alone. */
public final class Gauges {
    private static final Map<String, ToDoubleFunction<Subject>> PLAIN = new TreeMap<>();
    /** Names that take a number, as in {@code error_5}. */
    private static final Map<String, ToDoubleBiFunction<Subject, Integer>> NUMBERED = new TreeMap<>();

    static {
        PLAIN.put("cells", s -> s.experiment().count(ProblemKeys.CELLS));
        PLAIN.put("weight", s -> s.experiment().get(MethodKeys.WEIGHT));
        PLAIN.put("pre", s -> s.experiment().count(MethodKeys.PRE));
        PLAIN.put("post", s -> s.experiment().count(MethodKeys.POST));
        PLAIN.put("unknowns", s -> s.lab().setup().space().unknowns().count());
        PLAIN.put("levels", s -> s.lab().hierarchy().size());
        PLAIN.put("steps", s -> (double) s.lab().setup().solver().schedule(1).size());
        PLAIN.put("operator_complexity", s -> s.lab().hierarchy().operatorComplexity());
        PLAIN.put("grid_complexity", s -> s.lab().hierarchy().gridComplexity());
        PLAIN.put("coarse_nodes", s -> s.whole().splitting().coarseNodes().length);
        PLAIN.put("symmetric", s -> Notes.asymmetry(s.experiment()).isEmpty() ? 1 : 0);
        PLAIN.put("iterations", s -> run(s).iterations());
        PLAIN.put("converged", s -> run(s).status() == Status.CONVERGED ? 1 : 0);
        PLAIN.put("diverged", s -> run(s).status() == Status.DIVERGED ? 1 : 0);
        PLAIN.put("observed_factor", s -> run(s).factor());
        PLAIN.put("work", s -> run(s).last().work());
        PLAIN.put("work_per_digit", s -> run(s).workPerDigit());
        PLAIN.put("discretization_error", s -> s.lab().setup().problem().discretizationError());
        PLAIN.put("convergence_factor", s -> s.await(s.lab().measurement()).radius());
        PLAIN.put(
                "smoothing_factor",
                s -> s.await(s.whole().prediction()).smoothing().value());
        PLAIN.put(
                "two_grid_factor",
                s -> s.await(s.whole().prediction()).twoGrid().require().value());
        PLAIN.put("best_weight", s -> s.await(s.lab().prediction()).bestWeight());
        PLAIN.put("energy_norm", s -> s.await(s.whole().matrixTheory()).cycle().energyNorm());
        PLAIN.put(
                "bound",
                s -> s.await(s.whole().matrixTheory()).bound().require().value());
        PLAIN.put("order", s -> order(s, ErrorNorms::l2));
        PLAIN.put("energy_order", s -> order(s, ErrorNorms::energy));
        NUMBERED.put("residual", (s, k) -> iterate(s, k).residual());
        NUMBERED.put("error", (s, k) -> iterate(s, k).error());
        NUMBERED.put("total_error", (s, k) -> iterate(s, k).totalError());
        NUMBERED.put("work", (s, k) -> iterate(s, k).work());
        NUMBERED.put("smooth", (s, k) -> spectrum(s, k).smooth());
        NUMBERED.put("oscillatory", (s, k) -> spectrum(s, k).oscillatory());
        NUMBERED.put("damping", Gauges::damping);
        NUMBERED.put(
                "corrected", (s, k) -> entry(s.await(s.whole().matrixTheory()).corrected(), k));
        NUMBERED.put(
                "smoothed", (s, k) -> entry(s.await(s.whole().matrixTheory()).smoothed(), k));
        NUMBERED.put(
                "approximation",
                (s, k) -> entry(
                        s.await(s.whole().matrixTheory()).levels().stream()
                                .mapToDouble(MatrixTheory.OnLevel::approximation)
                                .toArray(),
                        k - 1));
    }

    private Gauges() {}

    /** Numbered names end in {@code _N}. */
    public static List<String> names() {
        return Stream.concat(PLAIN.keySet().stream(), NUMBERED.keySet().stream().map(name -> name + "_N"))
                .toList();
    }

    static ToDoubleFunction<Subject> named(String name) {
        int split = Math.max(0, name.lastIndexOf('_'));
        ToDoubleBiFunction<Subject, Integer> numbered =
                name.matches(".*_\\d{1,7}") ? NUMBERED.get(name.substring(0, split)) : null;
        ToDoubleFunction<Subject> gauge = numbered == null
                ? PLAIN.get(name)
                : s -> numbered.applyAsDouble(s, Integer.parseInt(name.substring(split + 1)));
        if (gauge == null) {
            throw new InputException("Unknown name " + Spelling.quote(name) + ". " + Spelling.advice(name, names()));
        }
        return subject -> {
            double value = gauge.applyAsDouble(subject);
            if (!Double.isFinite(value)) {
                throw new InputException("This experiment has no " + name + ".");
            }
            return value;
        };
    }

    private static Run run(Subject s) {
        return s.await(s.lab().run());
    }

    private static Iterate iterate(Subject s, int k) {
        if (k > run(s).iterations()) {
            throw new InputException("The run ends after " + Numbers.count(run(s).iterations(), "iteration") + ".");
        }
        return run(s).history().get(k);
    }

    private static Spectrum spectrum(Subject s, int position) {
        return s.lab()
                .moment(position)
                .fine()
                .after()
                .spectrum()
                .orElseThrow(() -> new InputException("Only a uniform grid has Fourier modes."));
    }

    private static double damping(Subject s, int k) {
        return s.await(s.whole().damping())
                .exact()
                .require()
                .applyAsDouble(k, s.experiment().dimension() == 1 ? 0 : k);
    }

    private static double entry(double[] values, int k) {
        return k >= 0 && k < values.length ? values[k] : Double.NaN;
    }

    private static double order(Subject s, ToDoubleFunction<ErrorNorms> norm) {
        double[] errors = s.await(s.whole().accuracy()).stream()
                .map(Accuracy::discretization)
                .mapToDouble(norm)
                .toArray();
        return Math.log(entry(errors, errors.length - 2) / entry(errors, errors.length - 1)) / Math.log(2);
    }
}
