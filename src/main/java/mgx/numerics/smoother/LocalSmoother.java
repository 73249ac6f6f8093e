package mgx.numerics.smoother;

import java.util.BitSet;
import java.util.function.IntPredicate;

/** A smoother that visits only some unknowns, as a level of an adaptive mesh needs. */
public record LocalSmoother(Smoother whole, BitSet nodes) implements Smoother {
    @Override
    public void sweep(Vectors v, int index, boolean reverse) {
        whole.sweepWithout(node -> !nodes.get(node), v, index, reverse);
    }

    @Override
    public void sweepWithout(IntPredicate skipped, Vectors v, int index, boolean reverse) {
        whole.sweepWithout(skipped.or(node -> !nodes.get(node)), v, index, reverse);
    }
}
