package mgx.experiment.timeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import mgx.experiment.file.SafeFile;
import mgx.experiment.file.Table;
import mgx.experiment.run.Setup;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.Schedule;
import mgx.numerics.grid.Grid;

/** Writes every vector after every step of an iteration as plain numbers, for holding against another program. */
public final class StepVectors {
    private static final double MOST_VALUES = 5e7;
    private static final int MOST_STEPS = 5_000;

    private StepVectors() {}

    /** Fills a new or empty folder, and returns the number of files. */
    public static int write(Setup setup, int iteration, Path folder, DoubleConsumer progress) {
        Schedule schedule = setup.solver().schedule(iteration);
        if (schedule.size() > MOST_STEPS
                || 5.0
                                * schedule.toList().stream()
                                        .mapToLong(step -> setup.hierarchy()
                                                .space(step.level())
                                                .size())
                                        .sum()
                        > MOST_VALUES) {
            throw new InputException("At most " + Numbers.count(MOST_STEPS) + " steps and "
                    + Numbers.count((long) MOST_VALUES) + " values are written. Choose a smaller grid.");
        }
        SafeFile.emptyFolder(folder);
        Timeline timeline = new Timeline(setup, iteration);
        long first = timeline.positions().endOf(iteration - 1);
        List<List<Object>> index = new ArrayList<>();
        for (int step = 0; step <= schedule.size(); step++) {
            Moment moment = timeline.at(first + step);
            String kind =
                    step == 0 ? "start" : moment.step().orElseThrow().action().kind();
            Snapshot state = step == 0 ? moment.fine().after() : moment.active().after();
            Map<String, Field> vectors = new TreeMap<>(Map.of(
                    "u", state.approximation(), "f", state.rightHandSide(), "r", state.residual(), "e", state.error()));
            state.correction().ifPresent(correction -> vectors.put("c", correction));
            for (Map.Entry<String, Field> vector : vectors.entrySet()) {
                String name = String.format(
                        Locale.ROOT, "step%04d_%s_level%d_%s.txt", step, kind, moment.level(), vector.getKey());
                SafeFile.write(folder.resolve(name), text(vector.getValue()));
                index.add(List.of(
                        step,
                        kind,
                        moment.level(),
                        vector.getKey(),
                        vector.getValue().norm(),
                        name));
            }
            progress.accept((double) step / schedule.size());
        }
        SafeFile.write(
                folder.resolve("steps.csv"),
                new Table(List.of("step", "kind", "level", "vector", "norm", "file"), index).csv());
        return index.size() + 1;
    }

    /** A 2D grid gives a line to each of its rows, and everything else a line to each node. */
    private static String text(Field field) {
        int width = field.space() instanceof Grid grid && grid.dimension() == 2 ? grid.stride() : 1;
        StringBuilder text = new StringBuilder();
        for (int node = 0; node < field.values().length; node++) {
            text.append(Numbers.exact(field.values()[node])).append((node + 1) % width == 0 ? '\n' : ' ');
        }
        return text.toString();
    }
}
