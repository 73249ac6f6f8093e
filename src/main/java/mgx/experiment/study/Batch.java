package mgx.experiment.study;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.ProblemKeys;
import mgx.numerics.grid.Parallel;

/** Runs independent jobs on all cores. Interrupting the caller stops them all. */
public final class Batch {
    /** A problem with more nodes than this shares out its own loops and may need much of the heap, so it runs alone. */
    private static final double LARGE = 150_000;

    private Batch() {}

    /** Runs job k for each experiment k. The jobs of small problems come first, so that results fill in early. */
    public static void run(List<Experiment> experiments, IntConsumer job) {
        Map<Boolean, List<Integer>> bySize = IntStream.range(0, experiments.size())
                .boxed()
                .collect(Collectors.partitioningBy(k -> isLarge(experiments.get(k))));
        ExecutorService pool =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), Parallel.daemons("mgx-batch"));
        try {
            for (Future<?> done : requireNonNull(bySize.get(false)).stream()
                    .<Future<?>>map(k -> pool.submit(() -> job.accept(k)))
                    .toList()) {
                done.get();
            }
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failure) {
            throw Parallel.unwrapped(failure);
        } finally {
            pool.shutdownNow();
        }
        requireNonNull(bySize.get(true)).forEach(job::accept);
    }

    private static boolean isLarge(Experiment e) {
        if (e.onMesh()) {
            return e.get(ProblemKeys.REFINEMENTS) > (e.isAdaptive() ? 20 : 5);
        }
        return e.onMatrix() || GridKeys.vertices(e) > LARGE;
    }
}
