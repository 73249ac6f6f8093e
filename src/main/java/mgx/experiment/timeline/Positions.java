package mgx.experiment.timeline;

import java.util.Optional;

/**
 * Numbers the steps of a run. Position 0 is the start, and position p is just after the p-th step.
 *
 * @param first the steps of iteration 1
 * @param later the steps of each later iteration
 */
public record Positions(long first, long later, int iterations) {
    public long length() {
        return endOf(iterations);
    }

    /** The position after an iteration. */
    public long endOf(int iteration) {
        return iteration <= 0 ? 0 : first + (iteration - 1) * later;
    }

    /** The iteration whose step leads to a position. The start counts to the first. */
    public int iterationAt(long position) {
        return position <= first ? 1 : 2 + (int) ((position - first - 1) / later);
    }

    /** How many iterations are complete at a position. */
    public int completedAt(long position) {
        int iteration = iterationAt(position);
        return position == endOf(iteration) ? iteration : iteration - 1;
    }

    public long nextEnd(long position) {
        return Math.min(length(), endOf(completedAt(position) + 1));
    }

    /** Where a run that a question has held back plays to: a given position, or else a cycle or twenty sweeps on. */
    public long revealedFrom(long position, Optional<Long> until) {
        return clamp(until.orElse(later == 1 ? position + 20 : nextEnd(position)));
    }

    public long previousEnd(long position) {
        return endOf(iterationAt(position) - 1);
    }

    public long clamp(long position) {
        return Math.max(0, Math.min(length(), position));
    }
}
