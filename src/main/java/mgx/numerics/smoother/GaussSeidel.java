package mgx.numerics.smoother;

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
}
