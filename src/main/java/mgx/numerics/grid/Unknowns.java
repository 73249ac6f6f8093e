package mgx.numerics.grid;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The nodes whose values are sought, as runs of consecutive numbers, so that kernels loop without a test. */
public final class Unknowns {
    private final int[] starts;
    private final int[] ends;
    private final int count;

    Unknowns(int[] starts, int[] ends) {
        this.starts = starts;
        this.ends = ends;
        this.count = IntStream.range(0, starts.length)
                .map(run -> ends[run] - starts[run])
                .sum();
    }

    static Unknowns where(int size, IntPredicate unknown) {
        return new Unknowns(
                IntStream.range(0, size)
                        .filter(n -> unknown.test(n) && (n == 0 || !unknown.test(n - 1)))
                        .toArray(),
                IntStream.rangeClosed(1, size)
                        .filter(n -> unknown.test(n - 1) && (n == size || !unknown.test(n)))
                        .toArray());
    }

    public int count() {
        return count;
    }

    public int runs() {
        return starts.length;
    }

    public int start(int run) {
        return starts[run];
    }

    public int end(int run) {
        return ends[run];
    }

    public void forEach(IntConsumer action) {
        for (int run = 0; run < starts.length; run++) {
            for (int node = starts[run]; node < ends[run]; node++) {
                action.accept(node);
            }
        }
    }

    public IntStream stream() {
        return IntStream.range(0, runs()).flatMap(run -> IntStream.range(starts[run], ends[run]));
    }
}
