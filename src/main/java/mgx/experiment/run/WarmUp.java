package mgx.experiment.run;

import java.util.concurrent.atomic.AtomicBoolean;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.numerics.grid.Parallel;
import mgx.numerics.problem.Source;

/**
 * Java compiles a kernel only after it has run slowly for a while. While one core allocates and samples a large
 * problem, another runs the same method on a small one, so that the large one meets compiled kernels.
 */
final class WarmUp {
  private static final long LARGE_CELLS = 700;
  private static final long SMALL_CELLS = 384;
  private static final AtomicBoolean DONE = new AtomicBoolean();

  private WarmUp() {}

  static void start(Experiment e) {
    if (e.onGrid() && e.dimension() == 2 && e.get(ProblemKeys.CELLS) >= LARGE_CELLS && !DONE.getAndSet(true)) {
      Experiment small = e.only(key -> key.table().equals("method") || key.equals(ProblemKeys.DIMENSION) || key.equals(ProblemKeys.DISCRETIZATION))
          .with(ProblemKeys.CELLS, SMALL_CELLS).with(ProblemKeys.RHS, Source.Uniform.NOISE).with(Keys.ITERATIONS, 8L);
      if (!MethodKeys.algebraic(e) && e.get(MethodKeys.PRE) + e.get(MethodKeys.POST) <= 8) { Parallel.daemons("mgx-warm-up").newThread(() -> Run.of(Setup.of(small))).start(); }
    }
  }
}
