package mgx.numerics.smoother;

import java.util.Arrays;
import mgx.numerics.operator.Operator;

/** Steps of conjugate gradients with the diagonal as the preconditioner, restarted at each visit to a level. */
record ScaledConjugateGradients(Operator a) implements Smoother {
    @Override
    public void sweep(Vectors v, int index, boolean reverse) {
        double[] r = v.scratch();
        double[] z = v.search().workSpace();
        a.residual(v.u, v.f, r);
        Arrays.fill(z, 0);
        a.addScaled(z, 1, r);
        v.search().step(a, v.u, r, z, index == 0);
    }
}
