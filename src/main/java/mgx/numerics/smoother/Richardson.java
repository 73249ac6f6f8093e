package mgx.numerics.smoother;

import mgx.numerics.grid.Arithmetic;
import mgx.numerics.operator.Operator;

/** Richardson: u += ω h² (f − A u). */
record Richardson(Operator a, double weight) implements Smoother {
    @Override
    public void sweep(Vectors v, int index, boolean reverse) {
        double h = a.space().spacing();
        a.residual(v.u, v.f, v.scratch());
        Arithmetic.add(v.u, weight * h * h, v.scratch());
    }
}
