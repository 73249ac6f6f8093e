package mgx.numerics.smoother;

import java.util.List;
import mgx.numerics.grid.Unknowns;
import mgx.numerics.grid.Wavefront;
import mgx.numerics.operator.Operator;

/** Damped Jacobi: u += α D⁻¹ (f − A u). */
public record Jacobi(Operator a, double weight) implements Smoother {
    @Override
    public void sweep(Vectors v, int index, boolean reverse) {
        a.residual(v.u, v.f, v.scratch());
        a.addScaled(v.u, weight, v.scratch());
    }

    @Override
    public List<Wavefront.Stage> stages(Vectors v, boolean reverse) {
        Unknowns rows = a.space().unknowns();
        double[] r = v.scratch();
        return List.of(
                (row, lane) -> a.residual(v.u, v.f, r, rows.start(row), rows.end(row) - rows.start(row), 1),
                (row, lane) -> a.addScaled(v.u, weight, r, rows.start(row), rows.end(row)));
    }
}
