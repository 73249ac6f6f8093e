package mgx.experiment.calculation;

import mgx.experiment.timeline.Field;

/**
 * One entry of a vector of a level, with its name in LaTeX.
 *
 * @param fresh whether this very step computed it
 */
public record Entry(String latex, int level, int node, double value, boolean fresh) {
    Entry(String latex, int level, int node, double value) {
        this(latex, level, node, value, false);
    }

    Entry asFresh() {
        return new Entry(latex, level, node, value, true);
    }

    static Entry of(String vector, int level, Field field, int node) {
        return new Entry(vector + "_{" + field.space().subscript(node) + "}", level, node, field.values()[node]);
    }
}
