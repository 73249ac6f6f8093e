package mgx.experiment.study;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import mgx.experiment.run.Iterate;
import mgx.experiment.run.Run;
import mgx.experiment.run.Setup;
import mgx.experiment.run.Status;

/** A pin with its history. What an imported history does not tell is NaN. */
public record Trace(Pin pin, Run run, double complexity) {
    public static Trace of(Pin pin) {
        if (pin instanceof Pin.Imported imported) {
            List<Iterate> history = IntStream.range(0, imported.residuals().size())
                    .mapToObj(k ->
                            new Iterate(k, imported.residuals().get(k), Double.NaN, Double.NaN, Double.NaN, Double.NaN))
                    .toList();
            // Its grid is unknown, so round-off is taken to start 13 digits down.
            OptionalInt roundOff = IntStream.range(1, history.size())
                    .filter(k ->
                            history.get(k).residual() < 1e-13 * history.get(0).residual())
                    .findFirst();
            return new Trace(
                    pin, new Run(history, Status.ITERATION_LIMIT, roundOff, false, Double.NaN, ""), Double.NaN);
        }
        Setup setup = Setup.of(((Pin.Pinned) pin).experiment()).withSomethingToSolve();
        return new Trace(pin, Run.of(setup), setup.hierarchy().operatorComplexity());
    }
}
