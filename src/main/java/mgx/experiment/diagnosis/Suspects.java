package mgx.experiment.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.MethodKeys;
import mgx.experiment.Parameter;
import mgx.experiment.run.Setup;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.smoother.SmootherKind;
import mgx.numerics.transfer.Interpolant;
import mgx.numerics.transfer.Restriction;

/** The single changes that the search tries. The weight is not among them, since it is fitted. */
final class Suspects {
    private static final int MOST_SWEEPS = 10;

    /** Beyond 32, the counts that people choose are round. */
    private static final List<Long> MANY_SWEEPS = List.of(40L, 50L, 60L, 64L, 80L, 100L, 200L, 500L, 1000L);

    private Suspects() {}

    /** Those that change the levels come first, so that the second of a pair can use the levels of the first. */
    static List<Setting<?>> of(Setup intended) {
        Experiment e = intended.experiment();
        int mostLevels = intended.changedTo(e.without(MethodKeys.LEVELS).without(MethodKeys.CYCLE))
                .hierarchy()
                .size();
        List<Setting<?>> all = new ArrayList<>();
        add(all, e, MethodKeys.CYCLE, Stream.of(CycleKind.values()).filter(kind -> kind != CycleKind.ADDITIVE));
        add(
                all,
                e,
                MethodKeys.LEVELS,
                range(1, mostLevels)
                        .filter(count -> count != intended.hierarchy().size()));
        add(all, e, MethodKeys.RESTRICTION, Stream.of(Restriction.values()));
        add(all, e, MethodKeys.INTERPOLATION, Stream.of(Interpolant.values()));
        add(all, e, MethodKeys.SMOOTHER, Stream.of(SmootherKind.values()));
        add(all, e, MethodKeys.PRE, range(0, Math.max(MOST_SWEEPS, e.get(MethodKeys.PRE) + 1)));
        add(all, e, MethodKeys.POST, range(0, Math.max(MOST_SWEEPS, e.get(MethodKeys.POST) + 1)));
        add(all, e, MethodKeys.SYMMETRIC, Stream.of(false, true));
        add(all, e, MethodKeys.COARSEST_SWEEPS, Stream.concat(range(0, 32), MANY_SWEEPS.stream()));
        Keys.MISTAKES.forEach(key -> add(all, e, key, Stream.of(false, true)));
        return all;
    }

    private static Stream<Long> range(long first, long last) {
        return LongStream.rangeClosed(Math.max(first, last - 32), last).boxed();
    }

    private static <T> void add(List<Setting<?>> all, Experiment e, Parameter<T> key, Stream<T> values) {
        values.filter(value -> !e.get(key).equals(value)).forEachOrdered(value -> all.add(new Setting<>(key, value)));
    }
}
