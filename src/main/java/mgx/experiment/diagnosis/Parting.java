package mgx.experiment.diagnosis;

import mgx.experiment.Experiment;
import mgx.experiment.run.Setup;
import mgx.numerics.cycle.Action;
import mgx.numerics.cycle.Schedule;
import mgx.numerics.cycle.State;
import mgx.numerics.cycle.Step;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.smoother.Vectors;

/** Where two methods part ways. */
public final class Parting {
    private static final int CYCLES = 2;

    private Parting() {}

    /** The number of the first step that differs in its kind or in its result, or 0 if none does in two cycles. */
    public static long of(Experiment one, Experiment another) {
        Setup a = Setup.of(one);
        Setup b = a.changedTo(another);
        State first = a.start();
        State second = b.start();
        long taken = 0;
        for (int cycle = 1; cycle <= CYCLES; cycle++) {
            Schedule left = a.solver().schedule(cycle);
            Schedule right = b.solver().schedule(cycle);
            for (long k = 0; k < Math.min(left.size(), right.size()); k++) {
                Step step = left.get(k);
                Step other = right.get(k);
                a.solver().execute(step, first);
                b.solver().execute(other, second);
                taken++;
                if (step.action() != other.action() || differ(step, first.writtenBy(step), second.writtenBy(other))) {
                    return taken;
                }
            }
            if (left.size() != right.size()) {
                return taken + 1;
            }
        }
        return 0;
    }

    private static boolean differ(Step step, Vectors a, Vectors b) {
        boolean writesScratch = step.action() == Action.RESIDUAL || step.action() == Action.PROLONG;
        return differ(a.u, b.u) || differ(a.f, b.f) || (writesScratch && differ(a.scratch(), b.scratch()));
    }

    private static boolean differ(double[] a, double[] b) {
        return a.length != b.length || Arithmetic.largest(Arithmetic.difference(a, b)) > 1e-10 * Arithmetic.largest(a);
    }
}
