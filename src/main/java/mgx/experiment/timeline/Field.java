package mgx.experiment.timeline;

import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Space;

/** Values on the nodes of a level. */
public record Field(Space space, double[] values) {
    public double norm() {
        return space.norm(values);
    }

    public double peak() {
        return Arithmetic.largest(values);
    }
}
