package mgx.figure.view;

import java.util.Optional;
import mgx.experiment.Coordinates;
import mgx.experiment.Experiment;
import mgx.experiment.ProblemKeys;
import mgx.experiment.lab.Ghost;
import mgx.experiment.lab.Laboratory;
import mgx.experiment.theory.Finding;
import mgx.experiment.timeline.Moment;
import mgx.experiment.timeline.Positions;
import mgx.experiment.timeline.RoundMoment;
import mgx.figure.paint.Typeset;
import mgx.numerics.Lazy;

/**
 * Everything that a picture is made from.
 *
 * @param waitsForResults whether to wait for a slow result, or to throw {@link Pending}
 * @param ghost the run before the last change of a parameter
 */
public record Subject(
        Laboratory whole, Clock clock, long position, View view, boolean waitsForResults, Optional<Ghost> ghost) {
    public Subject(Laboratory whole, Clock clock, long position, View view, boolean waitsForResults) {
        this(whole, clock, position, view, waitsForResults, Optional.empty());
    }
    /** The laboratory whose run the clock counts. */
    public Laboratory lab() {
        return clock == Clock.SWEEPS ? whole.alone() : whole;
    }

    public Experiment experiment() {
        return lab().experiment();
    }

    public <T> T get(ViewKey<T> key) {
        return view.get(key);
    }

    public Subject at(long other) {
        return new Subject(whole, clock, other, view, waitsForResults, ghost);
    }

    public Positions positions() {
        if (clock == Clock.ROUNDS) {
            return RoundMoment.positions(whole.adaptive().setup().problem().rounds());
        }
        if (clock == Clock.CHOICES || clock == Clock.STILL) {
            return new Positions(
                    1,
                    1,
                    clock == Clock.STILL || experiment().onEdges()
                            ? 0
                            : whole.splitting().choices());
        }
        if (waitsForResults || lab().isQuick()) {
            lab().run().get();
        }
        return lab().positions();
    }

    public Moment moment() {
        // Most pictures take their scale from the start. Asking for it later would rewind the timeline.
        lab().start();
        return lab().moment(shownPosition());
    }

    /** The position within the run. */
    public long shownPosition() {
        return clock.runs() ? positions().clamp(position) : 0;
    }

    /** Where the clock counts no rounds, the adaptation is over. */
    public RoundMoment roundMoment() {
        return RoundMoment.at(
                whole.adaptive().setup().problem().rounds(), clock == Clock.ROUNDS ? position : Long.MAX_VALUE);
    }

    public boolean polar() {
        return ProblemKeys.COORDINATES.appliesTo(experiment())
                && experiment().get(ProblemKeys.COORDINATES) == Coordinates.POLAR;
    }

    /** A result that may take long, or the reason why there is none. */
    public <T> Finding<T> finding(Lazy<Finding<T>> result) {
        return waitsForResults ? result.get() : result.known().orElseThrow(() -> new Pending(result));
    }

    /** A result that a picture can do without for a while. */
    public <T> Optional<Finding<T>> ifReady(Lazy<Finding<T>> result) {
        return waitsForResults ? Optional.of(result.get()) : result.known();
    }

    /** Such a result, whose absence replaces the whole picture. */
    public <T> T await(Lazy<Finding<T>> result) {
        return finding(result).require();
    }

    /** Computes the result at once on a small problem, where a second thread would only make the picture blink. */
    public <T> T computeOrAwait(Lazy<Finding<T>> result) {
        return lab().isQuick() ? result.get().require() : await(result);
    }

    public Typeset typeset(String latex) {
        await(Typeset.ENGINE);
        return Typeset.of(latex);
    }
}
