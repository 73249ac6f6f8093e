package mgx.experiment.timeline;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import mgx.numerics.cycle.Action;
import mgx.numerics.cycle.Step;
import mgx.numerics.grid.Arithmetic;

/**
 * Everything that can be shown at a position of the timeline: just after a step, or at the start.
 *
 * @param iteration the iteration that the step belongs to, counted from 1; at the start it is 1
 * @param taken how many steps of that iteration have been taken
 * @param levels each level after the step, with the last action on it in this iteration
 * @param active the level that the step wrote to
 * @param fine the approximation to the problem itself
 * @param anchor the state at the start of this cycle, whose size the pictures keep as their scale
 */
public record Moment(
        long position,
        int iteration,
        long taken,
        Optional<Step> step,
        List<LevelMoment> levels,
        Change active,
        Change fine,
        Snapshot anchor) {

    /** A level before and after the step. */
    public record Change(Snapshot before, Snapshot after) {}

    /** A level, with the last action on it in this iteration. */
    public record LevelMoment(Snapshot snapshot, Optional<Action> last) {}

    public int level() {
        return step.map(Step::level).orElse(levels.size() - 1);
    }

    /** This moment as the finest level sees it: a step on a coarser one is no step at all. */
    public Moment onTheFinest() {
        if (depth(level()) == 0) {
            return this;
        }
        Change still = new Change(fine.after(), fine.after());
        return new Moment(position, iteration, taken, Optional.empty(), levels, still, still, anchor);
    }

    public boolean is(Action action) {
        return step.isPresent() && step.get().action() == action;
    }

    /** Whether full multigrid has just given a level the problem itself. */
    public boolean startsAStage() {
        return step.isPresent() && step.get().action().startsAStage();
    }

    /** The level from which this step carries values to the active one. */
    public OptionalInt source() {
        int source = step.map(Step::source).orElse(level());
        return source == level() ? OptionalInt.empty() : OptionalInt.of(source);
    }

    /** A level after the step. */
    public Snapshot on(int level) {
        return levels.get(level).snapshot();
    }

    /** How far a level lies below the finest, which gives its colour. */
    public int depth(int level) {
        return levels.size() - 1 - level;
    }

    /** The quantity that shows the step best. */
    public Quantity quantity() {
        return step.map(s -> Quantity.shownBy(s.action())).orElse(Quantity.ERROR);
    }

    /** What a level holds for the cycle just now. Levels that it has left, or not yet reached, hold nothing. */
    public Optional<Quantity> held(int level) {
        if (level == level()) {
            return Optional.of(quantity());
        }
        if (level < level()) {
            return source().orElse(-1) == level ? Optional.of(Quantity.APPROXIMATION) : Optional.empty();
        }
        return levels.get(level).last().map(Quantity::shownBy);
    }

    public Field after(Quantity quantity) {
        if (quantity == Quantity.CORRECTION
                && active.after().correction().isEmpty()
                && !is(Action.RESTRICT)
                && !is(Action.INJECT)
                && !startsAStage()) {
            return new Field(
                    active.after().space(),
                    Arithmetic.difference(
                            active.after().approximation().values(),
                            active.before().approximation().values()));
        }
        return active.after().field(quantity);
    }

    /** The same quantity before the step. A transfer starts from another level, and a correction is held against the error that it is to remove. */
    public Optional<Field> before(Quantity quantity) {
        if (step.isEmpty()
                || is(Action.FMG_SOLVE)
                || is(Action.FMG_START)
                || is(Action.RESIDUAL)
                || is(Action.PRECONDITION)) {
            return Optional.empty();
        }
        Snapshot before = is(Action.RESTRICT) || is(Action.INJECT) || is(Action.FMG_INTERPOLATE)
                ? levels.get(source().orElseThrow()).snapshot()
                : active.before();
        return Optional.of(before.field(quantity == Quantity.CORRECTION ? Quantity.ERROR : quantity));
    }
}
