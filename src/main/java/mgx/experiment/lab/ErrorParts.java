package mgx.experiment.lab;

import java.util.List;
import mgx.experiment.timeline.Field;
import mgx.experiment.timeline.Moment;
import mgx.experiment.timeline.Snapshot;
import mgx.numerics.cycle.GradientSplit;
import mgx.numerics.grid.Arithmetic;

/** The finest error on edges before and after a step, each as its gradient and its rest. */
public record ErrorParts(List<Field> before, List<Field> after) {
    static ErrorParts of(Moment.Change fine, GradientSplit split) {
        List<Field> after = parts(fine.after(), split);
        // A split takes a solve, and most steps leave the finest level as it was.
        return new ErrorParts(fine.before().equals(fine.after()) ? after : parts(fine.before(), split), after);
    }

    private static List<Field> parts(Snapshot state, GradientSplit split) {
        Field error = state.error();
        double[] gradient = split.gradientOf(error.values());
        return List.of(
                new Field(error.space(), gradient),
                new Field(error.space(), Arithmetic.difference(error.values(), gradient)));
    }
}
