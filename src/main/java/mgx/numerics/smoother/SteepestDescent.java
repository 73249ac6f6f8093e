package mgx.numerics.smoother;

import mgx.numerics.operator.Operator;

/** Moves along the residual as far as lowers the energy of the error most. */
record SteepestDescent(Operator a) implements Smoother {
    @Override
    public void sweep(Vectors v, int index, boolean reverse) {
        double[] r = v.scratch();
        a.residual(v.u, v.f, r);
        v.search().step(a, v.u, r, r, true);
    }
}
