package mgx.numerics.cycle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** A sequence of steps. Parts are shared, so a W-cycle of millions of steps takes a few objects to a level. */
public sealed interface Schedule permits Step, Schedule.Sequence {
    long size();

    Step get(long index);

    void forEach(Consumer<Step> visitor);

    static Schedule of(Schedule... parts) {
        return of(List.of(parts));
    }

    static Schedule of(List<? extends Schedule> parts) {
        return new Sequence(
                List.copyOf(parts), parts.stream().mapToLong(Schedule::size).sum());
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
    record Sequence(List<Schedule> parts, long size) implements Schedule {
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
