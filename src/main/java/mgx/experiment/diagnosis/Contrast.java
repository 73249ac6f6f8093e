package mgx.experiment.diagnosis;

import java.util.Optional;
import mgx.experiment.timeline.Field;
import mgx.experiment.timeline.Spectrum;
import mgx.numerics.cycle.Coarsening;
import mgx.numerics.grid.Arithmetic;

/** A student's numbers beside ours. */
public sealed interface Contrast {
    /** Two vectors, whose name is such as "u after cycle 1". */
    record OfVectors(String name, Field theirs, Field ours) implements Contrast {
        public Field difference() {
            return new Field(ours.space(), Arithmetic.difference(theirs.values(), ours.values()));
        }

        public Optional<Spectrum> spectrum() {
            double[] inner = ours.space().vector();
            double[] all = difference().values();
            ours.space().unknowns().forEach(node -> inner[node] = all[node]);
            return ours.space().modes().map(modes -> Spectrum.of(modes, Coarsening.FULL, inner));
        }
    }

    /** Ours are scaled to start where theirs do, which is after the cycle {@code first}. */
    record OfNorms(int first, double[] theirs, double[] ours) implements Contrast {}
}
