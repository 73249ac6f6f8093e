package mgx.experiment.timeline;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import mgx.numerics.cycle.Solver;
import mgx.numerics.cycle.State;

/** States at the ends of iterations, evenly spaced so that they fit a memory budget, plus the one used last. */
final class Checkpoints {
    private static final int MOST = 256;

    private final Solver solver;
    private final int spacing;
    private final NavigableMap<Integer, State> states = new TreeMap<>();
    private int extra;

    Checkpoints(Solver solver, State start, int iterations, long budget) {
        this.solver = solver;
        long room = Math.max(1, Math.min(MOST, budget / start.bytes() - 1));
        this.spacing = (int) (iterations / room + 1);
        states.put(0, start);
    }

    /** A state of the caller's own, after so many iterations. */
    State after(int iterations) {
        Map.Entry<Integer, State> nearest = states.floorEntry(iterations);
        State state = nearest.getValue().checkpoint();
        for (int done = nearest.getKey() + 1; done <= iterations; done++) {
            solver.advance(state, done);
            if (done % spacing == 0 || done == iterations) {
                keep(done, state);
            }
        }
        return state;
    }

    void keep(int iterations, State state) {
        if (iterations % spacing != 0 && extra != iterations) {
            if (extra % spacing != 0) {
                states.remove(extra);
            }
            extra = iterations;
        }
        states.computeIfAbsent(iterations, unused -> state.checkpoint());
    }

    long bytes() {
        return states.values().stream().mapToLong(State::bytes).sum();
    }
}
