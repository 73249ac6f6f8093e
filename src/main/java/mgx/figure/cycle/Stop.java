package mgx.figure.cycle;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mgx.numerics.cycle.Action;
import mgx.numerics.cycle.Schedule;
import mgx.numerics.cycle.Step;

/**
 * A place in the cycle's diagram, which stands for one step or for several in a row on one level.
 *
 * @param first the index of its first step in the schedule
 */
record Stop(long first, int steps, Step step, int column) {
    /** One stop for each step. */
    static List<Stop> ofSteps(Schedule schedule) {
        return IntStream.range(0, (int) schedule.size())
                .mapToObj(k -> new Stop(k, 1, schedule.get(k), k))
                .toList();
    }

    /** The additive method's scalings do not wait for each other, so they share a column. */
    static List<Stop> ofAdditive(Schedule schedule) {
        List<Stop> stops = new ArrayList<>();
        int next = 0;
        int shared = 0;
        for (Step step : schedule.toList()) {
            boolean scales = step.action() == Action.SCALE;
            if (scales && step.level() == 0) {
                shared = next + 1;
                next += 3;
            }
            stops.add(new Stop(stops.size(), 1, step, scales ? shared : next++));
        }
        return stops;
    }

    /** One stop for each stay on a level, as textbooks draw a cycle. */
    static List<Stop> ofStays(Schedule schedule, long from, long to) {
        List<Stop> stops = new ArrayList<>();
        for (long k = from; k < to; k++) {
            Step step = schedule.get(k);
            int last = stops.size() - 1;
            if (last >= 0 && stops.get(last).step().level() == step.level()) {
                Stop stay = stops.get(last);
                stops.set(last, new Stop(stay.first(), stay.steps() + 1, stay.step(), last));
            } else {
                stops.add(new Stop(k, 1, step, last + 1));
            }
        }
        return stops;
    }

    int level() {
        return step.level();
    }

    boolean holds(long index) {
        return index >= first && index < first + steps;
    }

    boolean scales() {
        return step.action() == Action.SCALE;
    }
}
