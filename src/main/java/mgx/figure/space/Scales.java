package mgx.figure.space;

import java.util.Optional;
import mgx.experiment.MethodKeys;
import mgx.experiment.timeline.Moment;
import mgx.experiment.timeline.Quantity;
import mgx.experiment.timeline.Snapshot;
import mgx.figure.view.Clock;
import mgx.figure.view.Subject;
import mgx.numerics.cycle.Action;
import mgx.numerics.grid.Arithmetic;

/** The scales that the pictures of a moment share, so that one field has one magnification wherever it is shown. */
public record Scales(Subject subject, Moment moment) {
    /** What falls this far within one cycle is exact, and the rest is round-off. */
    private static final double EXACT = 1e-12;

    /** The scale of the run's first error or residual, magnified to suit the start of the current cycle. */
    public Magnification of(Quantity quantity) {
        Snapshot first = subject.lab().start();
        if (quantity == Quantity.APPROXIMATION) {
            double solution =
                    Arithmetic.largest(subject.lab().setup().problem().branch().solution());
            return Magnification.of(Math.max(first.approximation().peak(), solution), 0);
        }
        Quantity measure = quantity == Quantity.CORRECTION ? Quantity.ERROR : quantity;
        if (measure == Quantity.ERROR && !(first.hasError() && moment.anchor().hasError())) {
            return of(Quantity.APPROXIMATION);
        }
        double start = first.field(measure).peak();
        double anchor = subject.clock() == Clock.SWEEPS
                ? start
                : moment.anchor().field(measure).peak();
        return Magnification.of(start > 0 ? start : anchor, EXACT * anchor).filledBy(anchor);
    }

    /** Full multigrid's stages have errors of their own, which say nothing of the finest grid's. */
    public Magnification ofFineError() {
        Snapshot first = subject.lab().start();
        boolean climbing = !moment.anchor().space().equals(first.space());
        return climbing ? Magnification.of(first.error().peak(), 0) : of(Quantity.ERROR);
    }

    /** Below the level that the cycle began on, and inside an outer method, u is a correction and has the size of the error. FAS holds u itself. */
    public Magnification ofApproximation(int level) {
        boolean whole = moment.on(level).operator().nonlinear().isPresent()
                && !moment.levels().get(level).last().equals(Optional.of(Action.SUBTRACT));
        boolean solvesTheProblem = whole
                || (!MethodKeys.outer(subject.experiment()).wrapsTheCycle()
                        && (moment.anchor().space().equals(moment.on(level).space()) || moment.startsAStage()));
        return of(solvesTheProblem || moment.step().isEmpty() ? Quantity.APPROXIMATION : Quantity.ERROR);
    }
}
