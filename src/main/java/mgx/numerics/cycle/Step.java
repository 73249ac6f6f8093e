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
