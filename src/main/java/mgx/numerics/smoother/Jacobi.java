package mgx.numerics.smoother;

import mgx.numerics.operator.Operator;

/** Damped Jacobi: u += α D⁻¹ (f − A u). */
public record Jacobi(Operator a, double weight) implements Smoother {
    @Override
    public void sweep(Vectors v, int index, boolean reverse) {
        a.residual(v.u, v.f, v.scratch());
        a.addScaled(v.u, weight, v.scratch());
    }
}
