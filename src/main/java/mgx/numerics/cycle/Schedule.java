package mgx.numerics.cycle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A sequence of steps. Parts are shared, so a W-cycle of millions of steps takes a few objects to a level. */
public sealed interface Schedule permits Step, Schedule.Sequence {
    /** What {@link #find} returns when no step fits. */
    long NONE = -1;

    long size();

    /** The finest level that it touches. */
    int top();

    Step get(long index);

    /** The index of the nearest step that writes to level {@code least} or a finer one, from an index on, in the direction ±1. */
    long find(long from, int by, int least);

    void forEach(Consumer<Step> visitor);

    static Schedule of(Schedule... parts) {
        return of(List.of(parts));
    }

    static Schedule of(List<? extends Schedule> parts) {
        return new Sequence(
                List.copyOf(parts),
                parts.stream().mapToLong(Schedule::size).sum(),
                parts.stream().mapToInt(Schedule::top).max().orElse(0));
    }

    static Schedule sweeps(Action action, int level, int count) {
        return of(IntStream.range(0, count)
                .mapToObj(sweep -> new Step(action, level, sweep))
                .toList());
    }

    default Schedule times(int count) {
        return of(Collections.nCopies(count, this));
    }

    default List<Step> toList() {
        List<Step> steps = new ArrayList<>();
        forEach(steps::add);
        return steps;
    }

    /** Parts that follow one another. */
    record Sequence(List<Schedule> parts, long size, int top) implements Schedule {
        @Override
        public long find(long from, int by, int least) {
            if (top < least) {
                return NONE;
            }
            long passed = 0;
            for (int k = 0; k < parts.size(); k++) {
                Schedule part = parts.get(by > 0 ? k : parts.size() - 1 - k);
                long start = by > 0 ? passed : size - passed - part.size();
                long found = part.find(from - start, by, least);
                if (found != NONE) {
                    return start + found;
                }
                passed += part.size();
            }
            return NONE;
        }

        @Override
        public Step get(long index) {
            long rest = index;
            for (Schedule part : parts) {
                if (rest < part.size()) {
                    return part.get(rest);
                }
                rest -= part.size();
            }
            throw new IndexOutOfBoundsException(index);
        }

        @Override
        public void forEach(Consumer<Step> visitor) {
            for (Schedule part : parts) {
                part.forEach(visitor);
            }
        }
    }
}
