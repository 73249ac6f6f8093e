package mgx.experiment.study;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.run.Iterate;
import mgx.experiment.run.Problem;
import mgx.experiment.run.Run;
import mgx.experiment.run.Runner;
import mgx.experiment.run.Setup;
import mgx.experiment.timeline.Field;
import mgx.numerics.grid.Grid;
import mgx.numerics.problem.Term;

/** All contenders on one problem. They take turns, and whoever has used the least time goes next. */
public final class Race {
    /** A lane's error is sampled on at most this many cells per side for its picture. */
    private static final int PICTURE_CELLS = 128;

    private static final long REPORT_NANOS = 80_000_000;

    /**
     * A contender's standing.
     *
     * @param history its errors against the exact solution, for the iterations that it finished in time
     */
    public record Lane(Contender contender, List<Iterate> history, Field error) {
        public Iterate last() {
            return history.get(history.size() - 1);
        }
    }

    /** The race at one time on the clock. */
    public record Standing(int unknowns, double clock, double limit, List<Lane> lanes) {}

    private final Setup first;
    private final Term exact;
    private final double seconds;
    private final Map<Contender, Runner> runners = new EnumMap<>(Contender.class);
    private final Map<Contender, Lane> lanes = new EnumMap<>(Contender.class);

    public Race(int cells, double seconds) {
        Experiment problem = Study.textbook()
                .with(ProblemKeys.CELLS, (long) cells)
                .with(Keys.ITERATIONS, 1_000_000L)
                .with(Keys.TOLERANCE, 1e-9);
        this.first = Setup.of(problem, null, 4 * Contender.values().length);
        this.exact = Problem.exactTerm(problem).orElseThrow();
        this.seconds = seconds;
    }

    public Standing run(Consumer<Standing> listener) {
        for (Contender contender : Contender.values()) {
            Experiment e = contender.on(first.experiment());
            // A short small run first, so that nobody pays for being compiled.
            Run.of(Setup.of(e.with(ProblemKeys.CELLS, 128L).with(Keys.ITERATIONS, 60L)));
            runners.put(contender, new Runner(first.changedTo(e), false));
            record(contender);
        }
        long reported = 0;
        while (!runners.isEmpty()) {
            Contender next = runners.keySet().stream()
                    .min(Comparator.comparingDouble(this::used))
                    .orElseThrow();
            if (System.nanoTime() - reported > REPORT_NANOS) {
                listener.accept(standing(used(next)));
                reported = System.nanoTime();
            }
            Runner runner = requireNonNull(runners.get(next));
            boolean inTime = runner.iterate().seconds() <= seconds;
            if (inTime) {
                record(next);
            }
            if (!inTime || runner.status().isPresent()) {
                runners.remove(next);
            }
        }
        return standing(seconds);
    }

    private double used(Contender contender) {
        return requireNonNull(lanes.get(contender)).last().seconds();
    }

    private Standing standing(double clock) {
        return new Standing(first.space().unknowns().count(), clock, seconds, List.copyOf(lanes.values()));
    }

    private void record(Contender contender) {
        Runner runner = requireNonNull(runners.get(contender));
        Grid grid = (Grid) first.space();
        Grid picture = Grid.square(Math.min(PICTURE_CELLS, grid.nx()));
        int ratio = grid.nx() / picture.nx();
        double[] error = picture.vector();
        exact.sample(picture, error);
        picture.unknowns()
                .forEach(node -> error[node] -=
                        runner.approximation()[grid.node(ratio * picture.column(node), ratio * picture.row(node))]);
        lanes.put(contender, new Lane(contender, runner.soFar().history(), new Field(picture, error)));
    }
}
