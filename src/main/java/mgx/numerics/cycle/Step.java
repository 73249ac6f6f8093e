package mgx.numerics.cycle;

import java.util.function.Consumer;

/**
 * The smallest piece of a cycle. It writes to one level only.
 *
 * @param sweep for smoothing, how many sweeps of the same group came before
 */
public record Step(Action action, int level, int sweep) implements Schedule {
    public Step(Action action, int level) {
        this(action, level, 0);
    }

    /** The level that it carries values from. Only a transfer reads another level than it writes. */
    public int source() {
        return switch (action) {
            case RESTRICT, INJECT -> level + 1;
            case PROLONG, FMG_INTERPOLATE -> level - 1;
            default -> level;
        };
    }

    /** The level whose call of the algorithm takes this step. A transfer is a line of the finer level's call. */
    @Override
    public int top() {
        return action == Action.SUBTRACT ? level + 1 : Math.max(level, source());
    }

    /** Where it happens, in the words that every picture and caption uses: "level 4", or "level 4 → 3". */
    public String place() {
        return "level " + (source() == level ? "" : source() + "\u00A0→\u00A0") + level;
    }

    @Override
    public long find(long from, int by, int least) {
        return level >= least && (by > 0 ? from <= 0 : from >= 0) ? 0 : NONE;
    }

    @Override
    public long size() {
        return 1;
    }

    @Override
    public Step get(long index) {
        return this;
    }

    @Override
    public void forEach(Consumer<Step> visitor) {
        visitor.accept(this);
    }
}
