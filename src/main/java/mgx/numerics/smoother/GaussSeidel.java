package mgx.numerics.smoother;

import java.util.function.IntPredicate;
import mgx.numerics.grid.Unknowns;
import mgx.numerics.operator.Operator;

/** Gauss–Seidel in the order of the nodes. With a weight it is SOR. */
record GaussSeidel(Operator a, double weight) implements Smoother {
    @Override
    public void sweep(Vectors v, int index, boolean reverse) {
        Unknowns unknowns = a.space().unknowns();
        for (int k = 0; k < unknowns.runs(); k++) {
            int run = reverse ? unknowns.runs() - 1 - k : k;
            int start = unknowns.start(run);
            int end = unknowns.end(run);
            a.relax(v.u, v.f, weight, reverse ? end - 1 : start, end - start, reverse ? -1 : 1);
        }
    }

    @Override
    public void sweepWithout(IntPredicate skipped, Vectors v, int index, boolean reverse) {
        for (int k = 0; k < v.u.length; k++) {
            int node = reverse ? v.u.length - 1 - k : k;
            if (a.space().isUnknown(node) && !skipped.test(node)) {
                a.relax(v.u, v.f, weight, node, 1, 1);
            }
        }
    }
}
