package mgx.experiment.timeline;

import mgx.numerics.cycle.Schedule;
import mgx.numerics.cycle.Solver;

/** Steps over the visits to coarser levels, as a debugger steps over a call. */
public final class Visits {
    private Visits() {}

    /** The position of the next step on the current level or a finer one, in the direction ±1. */
    public static long over(Solver solver, Positions positions, long position, int by) {
        if (position == 0) {
            return positions.clamp(by);
        }
        int iteration = positions.iterationAt(position);
        long start = positions.endOf(iteration - 1);
        Schedule schedule = solver.schedule(iteration);
        long index = position - start - 1;
        long found = schedule.find(index + by, by, schedule.get(index).top());
        return positions.clamp(found == Schedule.NONE ? position + by : start + found + 1);
    }
}
