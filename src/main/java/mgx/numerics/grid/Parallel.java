package mgx.numerics.grid;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadFactory;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import mgx.numerics.Cancellation;

/**
 * Shares large loops among the cores. Every piece writes its own entries and sums are taken afterwards in a fixed
 * order, so no result depends on the number of threads.
 */
public final class Parallel {
    /** Below this many nodes, waking a thread costs more than it saves. */
    private static final int WORTH_SHARING = 100_000;

    private static final int THREADS =
            Math.max(1, Integer.getInteger("mgx.threads", Runtime.getRuntime().availableProcessors()));
    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(daemons("mgx-kernel"));

    /** Work on the numbers from {@code start} up to {@code end}. */
    @FunctionalInterface
    public interface RangeTask {
        void run(int start, int end);
    }

    private Parallel() {}

    /** Into how many pieces to cut a loop over so many nodes. */
    public static int pieces(int nodes) {
        return nodes < WORTH_SHARING ? 1 : THREADS;
    }

    public static void forEachRun(Unknowns unknowns, RangeTask task) {
        forRange(unknowns.runs(), unknowns.count(), (first, end) -> {
            for (int run = first; run < end; run++) {
                task.run(unknowns.start(run), unknowns.end(run));
            }
        });
    }

    /** Cuts 0 … count − 1 into ranges, for a loop that touches so many nodes in all. */
    public static void forRange(int count, int nodes, RangeTask task) {
        int pieces = Math.min(count, pieces(nodes));
        forEach(
                pieces,
                piece -> task.run((int) ((long) count * piece / pieces), (int) ((long) count * (piece + 1) / pieces)));
    }

    /** Runs the pieces at the same time. Of their failures, that of the first piece is thrown. Interrupting the caller stops them all. */
    public static void forEach(int pieces, IntConsumer task) {
        if (pieces <= 1) {
            task.accept(0);
            return;
        }
        // Each helper holds a permit while it works, so that none still writes to a vector after the caller has left.
        Semaphore working = new Semaphore(pieces);
        List<Future<?>> others = IntStream.range(1, pieces)
                .<Future<?>>mapToObj(piece -> HELPERS.submit(() -> help(task, piece, working)))
                .toList();
        try {
            task.accept(0);
            for (Future<?> other : others) {
                other.get();
            }
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failure) {
            throw unwrapped(failure);
        } finally {
            others.forEach(other -> other.cancel(true));
            working.acquireUninterruptibly(pieces);
            working.release(pieces);
        }
    }

    private static void help(IntConsumer task, int piece, Semaphore working) {
        working.acquireUninterruptibly();
        try {
            Cancellation.check();
            task.accept(piece);
        } finally {
            working.release();
        }
    }

    /** Threads that do not keep the program from ending. */
    public static ThreadFactory daemons(String name) {
        return task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** What failed on another thread, to be thrown on this one. */
    public static RuntimeException unwrapped(Exception failure) {
        if (failure.getCause() instanceof Error error) {
            throw error;
        }
        return failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
    }
}
