package mgx.experiment.lab;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import mgx.experiment.EdgeKeys;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.MethodKeys;
import mgx.experiment.Rules;
import mgx.experiment.TermKeys;
import mgx.experiment.advice.Advice;
import mgx.experiment.edit.Adaptivity;
import mgx.experiment.run.Iterate;
import mgx.experiment.run.Notes;
import mgx.experiment.run.Run;
import mgx.experiment.run.Runner;
import mgx.experiment.run.Setup;
import mgx.experiment.theory.Accuracy;
import mgx.experiment.theory.Damping;
import mgx.experiment.theory.Efficiency;
import mgx.experiment.theory.Finding;
import mgx.experiment.theory.MatrixTheory;
import mgx.experiment.theory.Measurement;
import mgx.experiment.theory.Prediction;
import mgx.experiment.theory.Remarks;
import mgx.experiment.theory.SubspaceTheory;
import mgx.experiment.theory.TensorFamily;
import mgx.experiment.timeline.Moment;
import mgx.experiment.timeline.Positions;
import mgx.experiment.timeline.Snapshot;
import mgx.experiment.timeline.Timeline;
import mgx.numerics.InputException;
import mgx.numerics.Lazy;
import mgx.numerics.amg.Splitting;
import mgx.numerics.amg.Strength;
import mgx.numerics.analysis.Arnoldi;
import mgx.numerics.analysis.CoarseSpaces;
import mgx.numerics.analysis.Propagation;
import mgx.numerics.cycle.CoarseOperator;
import mgx.numerics.cycle.Coarsening;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.transfer.Interpolant;
import mgx.numerics.transfer.Restriction;
import org.jspecify.annotations.Nullable;

/** The results of one experiment. Those that may take long are handed out unevaluated, so the caller chooses the thread. */
public final class Laboratory {
    /** A run of up to this many vertex updates takes a few milliseconds. */
    private static final double QUICK = 1.5e6;

    private static final int KEPT_PARTS = 3;

    private final Setup setup;
    private final Lazy<Timeline> timeline =
            new Lazy<>(() -> new Timeline(setup(), experiment().count(Keys.ITERATIONS)));
    private final Lazy<Snapshot> start =
            new Lazy<>(() -> timeline.get().at(0).fine().after());
    private final Lazy<Laboratory> alone = new Lazy<>(() -> variant(MethodKeys.smootherAlone(experiment())));
    private final Lazy<Laboratory> multilevel = new Lazy<>(() -> variant(
            experiment().get(MethodKeys.CYCLE) == CycleKind.NONE
                    ? experiment().without(MethodKeys.CYCLE)
                    : experiment()));
    private final Lazy<Laboratory> algebraic = new Lazy<>(
            () -> variant(Rules.mend(multilevel().experiment().with(MethodKeys.COARSENING, Coarsening.ALGEBRAIC))));
    private final Lazy<Laboratory> adaptive = new Lazy<>(() -> experiment().isAdaptive()
            ? this
            : variant(Adaptivity.nearest(experiment().only(key -> key.table().equals("problem")))));
    private final Lazy<Finding<Efficiency>> efficiency =
            analysis(() -> Finding.of(Efficiency.of(adaptive().setup())));
    private final Map<Long, Lazy<Finding<ErrorParts>>> errorParts = new LinkedHashMap<>();
    private final Lazy<Splitting> splitting = new Lazy<>(() -> new Splitting(
            Strength.of(setup().problem().operator().matrix(), experiment().get(MethodKeys.STRENGTH))));
    private final Lazy<Finding<Run>> run = analysis(() -> Finding.of(runToTheEnd()));
    private final Lazy<Finding<Run>> smootherRun = analysis(this::runSmootherForTheSameWork);
    private final Lazy<Finding<List<String>>> notes = analysis(() -> Finding.of(Notes.ofSetUp(setup())));
    private final Lazy<Finding<Advice>> advice = analysis(() -> run.get().map(found -> Advice.of(found, setup())));

    private final Lazy<Finding<Damping>> damping = analysis(() -> Damping.of(alone().setup()));
    private final Lazy<Finding<Prediction>> prediction = analysis(() -> Prediction.of(experiment()));
    private final Lazy<Finding<Arnoldi.Dominant>> measurement = analysis(() -> Measurement.of(setup()));
    private final Lazy<Finding<String>> remarks =
            analysis(() -> Finding.of(Remarks.of(setup(), prediction.get(), measurement.get())));
    private final Lazy<Finding<MatrixTheory>> matrixTheory = analysis(() -> MatrixTheory.of(setup()));
    private final Lazy<Finding<SubspaceTheory>> subspaceTheory =
            analysis(() -> SubspaceTheory.of(multilevel().setup()));
    private final Lazy<Finding<TensorFamily>> tensorFamily = analysis(() -> TensorFamily.of(experiment()));
    private final Map<String, Lazy<Laboratory>> changed = new ConcurrentHashMap<>();
    private final Lazy<Finding<List<Accuracy>>> accuracy = analysis(() -> Accuracy.of(setup()));
    private final Lazy<Finding<CoarseSpaces>> coarseSpaces = analysis(this::findCoarseSpaces);
    /** The history of the run while it is being computed. */
    private volatile List<Iterate> growing = List.of();

    private final Lazy<Boolean> quick = new Lazy<>(this::findIfQuick);

    private Laboratory(Setup setup) {
        this.setup = setup;
    }

    /** Builds the problem, taking over from an earlier laboratory what has not changed. */
    public static Laboratory of(Experiment experiment, @Nullable Laboratory earlier) {
        Laboratory lab =
                new Laboratory(Setup.of(experiment, earlier == null ? null : earlier.setup, Timeline.SPARE_VECTORS));
        // Sampling the first guess and the boundary values shows their faults now, and not in some picture.
        lab.timeline.get();
        // The window's thread asks this of a ghost, and must not wait for it.
        lab.quick.get();
        return lab;
    }

    private Laboratory variant(Experiment other) {
        return other.equals(experiment()) ? this : new Laboratory(setup.changedTo(other));
    }

    private static <T> Lazy<Finding<T>> analysis(Supplier<Finding<T>> computation) {
        return new Lazy<>(() -> {
            try {
                return computation.get();
            } catch (InputException fault) {
                return Finding.none(fault.describe());
            }
        });
    }

    private Run runToTheEnd() {
        List<Iterate> history = Collections.synchronizedList(new ArrayList<>());
        growing = history;
        return new Runner(setup, true).finish(history::add);
    }

    private Finding<Run> runSmootherForTheSameWork() {
        double affordable = Math.min(5_000, 200 * QUICK / setup.space().size());
        long sweeps =
                (long) Math.ceil(Math.min(affordable, run.get().require().last().work()));
        return Finding.of(
                Run.of(setup.changedTo(MethodKeys.smootherAlone(experiment()).with(Keys.ITERATIONS, sweeps))));
    }

    private Finding<CoarseSpaces> findCoarseSpaces() {
        if (TermKeys.isNonlinear(experiment())) {
            return Finding.none(Propagation.NOT_LINEAR);
        }
        Experiment e = multilevel().experiment().with(MethodKeys.COARSE_OPERATOR, CoarseOperator.GALERKIN);
        // No restriction is the transpose of the cubic interpolation, so the linear one stands in for it.
        Hierarchy galerkin = setup.changedTo(
                        e.get(MethodKeys.INTERPOLATION) == Interpolant.CONSTANT
                                ? e.with(MethodKeys.RESTRICTION, Restriction.AVERAGE)
                                : e.without(MethodKeys.INTERPOLATION)
                                        .with(MethodKeys.RESTRICTION, Restriction.FULL_WEIGHTING))
                .hierarchy();
        return galerkin.size() < 2
                ? Finding.none("This problem has no coarse grid.")
                : Finding.of(new CoarseSpaces(multilevel().hierarchy(), galerkin));
    }

    public Experiment experiment() {
        return setup.experiment();
    }

    public Setup setup() {
        return setup;
    }

    public Hierarchy hierarchy() {
        return setup.hierarchy();
    }

    /** The same problem with the smoother as the whole method. */
    public Laboratory alone() {
        return alone.get();
    }

    Optional<Laboratory> knownAlone() {
        return alone.known();
    }

    /** The same problem with coarse levels, even if the method uses none. */
    public Laboratory multilevel() {
        return multilevel.get();
    }

    /** The same problem with algebraic coarsening. */
    public Laboratory algebraic() {
        refuseEdges();
        return algebraic.get();
    }

    /** The same problem on an adaptive mesh, or the L-shape's corner if it has no mesh. Its method plays no part. */
    public Laboratory adaptive() {
        return adaptive.get();
    }

    /** The gradient and the rest of the error on edges. Those of the last few positions are kept. */
    public Lazy<Finding<ErrorParts>> errorParts(long position) {
        Moment.Change fine = moment(position).fine();
        synchronized (errorParts) {
            if (!errorParts.containsKey(position) && errorParts.size() == KEPT_PARTS) {
                errorParts.remove(errorParts.keySet().iterator().next());
            }
            return errorParts.computeIfAbsent(
                    position,
                    unused -> analysis(
                            () -> Finding.of(ErrorParts.of(fine, setup.problem().gradientSplit()))));
        }
    }

    /** The experiment with some KEY=VALUE pairs laid over it, to compare with. */
    public Laboratory changedBy(String pairs) {
        return changed.computeIfAbsent(
                        pairs, unused -> new Lazy<>(() -> variant(experiment().setAll(pairs))))
                .get();
    }

    /** The division of the finest level into coarse and fine nodes. */
    public Splitting splitting() {
        refuseEdges();
        return splitting.get();
    }

    private void refuseEdges() {
        if (experiment().onEdges()) {
            throw new InputException(EdgeKeys.NOT_ALGEBRAIC);
        }
    }

    /** The state before the first step. */
    public Snapshot start() {
        return start.get();
    }

    /** That state, if a picture has needed it. This never waits. */
    public Optional<Snapshot> knownStart() {
        return start.known();
    }

    public Moment moment(long position) {
        return timeline.get().at(position);
    }

    /** The steps up to the end of the run, or up to the iteration limit while that end is not yet known. */
    public Positions positions() {
        Positions all = timeline.get().positions();
        return run.known()
                .flatMap(Finding::found)
                .map(known -> new Positions(all.first(), all.later(), known.iterations()))
                .orElse(all);
    }

    /** Whether the whole run is over before a wait could be noticed. */
    public boolean isQuick() {
        return quick.get();
    }

    private boolean findIfQuick() {
        // The solution of a non-linear problem takes a direct solve for each of many steps.
        return (TermKeys.isNonlinear(experiment()) ? 20 : 1)
                        * experiment().get(Keys.ITERATIONS)
                        * (setup.space().size()
                                        * Math.max(
                                                1,
                                                hierarchy().work(setup.solver().schedule(2)) / 4)
                                + 10.0 * setup.solver().schedule(2).size())
                <= QUICK;
    }

    /** The iterations that the run has finished up to now. This never waits. */
    public List<Iterate> soFar() {
        return List.copyOf(growing);
    }

    /** The share of the way to the tolerance or to the iteration limit, whichever is nearer. */
    public double progress() {
        List<Iterate> history = growing;
        int done = history.size() - 1;
        if (done < 1) {
            return 0;
        }
        // This must not wait, so it takes the tolerance as a share of the first residual even where it is not.
        double digits = Math.log(history.get(done).residual() / history.get(0).residual())
                / Math.log(experiment().get(Keys.TOLERANCE));
        return Math.min(
                1,
                Math.max(digits > 0 ? digits : 0, (double) done / experiment().count(Keys.ITERATIONS)));
    }

    /** How far the run has come. */
    public int iterationsDone() {
        return Math.max(0, growing.size() - 1);
    }

    public Lazy<Finding<Run>> run() {
        return run;
    }

    /** The smoother alone, for as much work as the run took. */
    public Lazy<Finding<Run>> smootherRun() {
        return smootherRun;
    }

    public Lazy<Finding<List<String>>> notes() {
        return notes;
    }

    public Lazy<Finding<Advice>> advice() {
        return advice;
    }

    /** How the measured factor stands to the predicted one. */
    public Lazy<Finding<String>> remarks() {
        return remarks;
    }

    public Lazy<Finding<Damping>> damping() {
        return damping;
    }

    public Lazy<Finding<Prediction>> prediction() {
        return prediction;
    }

    public Lazy<Finding<Arnoldi.Dominant>> measurement() {
        return measurement;
    }

    public Lazy<Finding<MatrixTheory>> matrixTheory() {
        return matrixTheory;
    }

    public Lazy<Finding<SubspaceTheory>> subspaceTheory() {
        return subspaceTheory;
    }

    public Lazy<Finding<TensorFamily>> tensorFamily() {
        return tensorFamily;
    }

    public Lazy<Finding<List<Accuracy>>> accuracy() {
        return accuracy;
    }

    public Lazy<Finding<CoarseSpaces>> coarseSpaces() {
        return coarseSpaces;
    }

    public Lazy<Finding<Efficiency>> efficiency() {
        return efficiency;
    }
}
