package mgx.ui.model;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleLongProperty;
import mgx.experiment.timeline.Positions;
import mgx.experiment.timeline.Visits;
import mgx.figure.catalog.Tab;
import mgx.figure.view.Clock;

/** The position on the timeline, and how it moves. Each clock keeps its own. */
public final class TransportModel {
    public static final List<Double> SPEEDS = List.of(0.25, 0.5, 1.0, 2.0, 4.0, 16.0, 64.0);
    /** A step that is over sooner than this is not played out. */
    private static final double SHORTEST_SECONDS = 0.08;

    private static final double LONGEST_REVEAL_SECONDS = 8;
    /** Until a screen's first frame is there, so that a key which is pressed at once is not lost. */
    private static final Positions UNKNOWN = new Positions(1, 1, Integer.MAX_VALUE);

    private final ExperimentModel experiment;
    private final Map<Clock, Long> others = new EnumMap<>(Clock.class);
    private final LongProperty wanted = new SimpleLongProperty();
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final BooleanProperty locked = new SimpleBooleanProperty();
    private final DoubleProperty speed = new SimpleDoubleProperty(1);
    private final DoubleProperty phase = new SimpleDoubleProperty(1);
    private final BooleanBinding moving = playing.or(phase.lessThan(1));
    private Clock clock = Clock.SWEEPS;
    private Optional<Frame> shown = Optional.empty();
    /** The numbering of the steps that the wanted position was counted in. */
    private Optional<Positions> counted = Optional.empty();

    private long stop = Long.MAX_VALUE;
    private double stepsDue;

    /** Above 1 while a long run is revealed, so that the student does not have to wait for it. */
    private double speedUp = 1;

    TransportModel(ScreenModel screen, ExperimentModel experiment) {
        this.experiment = experiment;
        screen.tab().subscribe(tab -> switchTo(tab.clock()));
        locked.bind(screen.direction().map(Direction::holdsTheRun));
    }

    /** It may lie beyond the end, so that it survives a drag through settings whose runs are short. */
    public ReadOnlyLongProperty wanted() {
        return wanted;
    }

    public ReadOnlyBooleanProperty playing() {
        return playing;
    }

    /** Whether a question has to be answered first. */
    public ReadOnlyBooleanProperty locked() {
        return locked;
    }

    public DoubleProperty speed() {
        return speed;
    }

    /** How far the last step has played out, from 0 to 1. */
    public ReadOnlyDoubleProperty phase() {
        return phase;
    }

    /** Whether {@link #tick} has anything to do. */
    public BooleanBinding moving() {
        return moving;
    }

    private void switchTo(Clock next) {
        if (next != clock) {
            pause();
            others.put(clock, wanted.get());
            clock = next;
            wanted.set(others.getOrDefault(next, 0L));
        }
    }

    private Positions positions() {
        return shown.filter(frame -> frame.tab().clock() == clock)
                .map(Frame::positions)
                .orElse(UNKNOWN);
    }

    private long here() {
        return positions().clamp(wanted.get());
    }

    /** For a new experiment: all clocks go back to the start, and the current one to a position. */
    public void restart(long position) {
        pause();
        others.clear();
        counted = Optional.empty();
        wanted.set(position);
    }

    public void seek(long position) {
        if (!locked.get()) {
            pause();
            wanted.set(positions().clamp(position));
        }
    }

    public void step(int by) {
        seek(here() + by);
    }

    /** A whole cycle, or ten where an iteration is a single step. */
    public void leap(int by) {
        Positions positions = positions();
        seek(
                positions.later() == 1
                        ? here() + 10L * by
                        : by > 0 ? positions.nextEnd(here()) : positions.previousEnd(here()));
    }

    /** A step, where a whole visit to the coarser levels counts as one. */
    public void stepOver(int by) {
        seek(shown.filter(frame ->
                        clock == Clock.STEPS && frame.tab().clock() == clock && frame.tab() != Tab.SIDE_BY_SIDE)
                .map(frame -> Visits.over(frame.subject().lab().setup().solver(), frame.positions(), here(), by))
                .orElse(here() + by));
    }

    /** Whether the position has reached another one, or the end of the run, in the direction ±1. */
    public boolean hasReached(long position, int by) {
        return by > 0 ? here() >= positions().clamp(position) : here() <= position;
    }

    public void pause() {
        playing.set(false);
    }

    public void toggle() {
        if (playing.get()) {
            pause();
        } else {
            play(Long.MAX_VALUE);
        }
    }

    /** At the end it starts again. */
    private void play(long until) {
        speedUp = 1;
        if (locked.get() || positions().length() == 0) {
            return;
        }
        wanted.set(here() == positions().length() ? 0 : here());
        stop = until;
        stepsDue = here() == 0 && shown.filter(frame -> frame.position() > 0).isPresent() ? 0 : 1;
        playing.set(true);
    }

    /** Plays up to a position, or else for a cycle or twenty sweeps. It hurries if that would take long. */
    public void reveal(Optional<Long> until) {
        long end = positions().revealedFrom(here(), until);
        if (end <= here()) {
            return;
        }
        play(end);
        speedUp = Math.max(1, (end - here()) / stepsPerSecond() / LONGEST_REVEAL_SECONDS);
    }

    private double stepsPerSecond() {
        return speedUp
                * speed.get()
                * (clock == Clock.STEPS || clock == Clock.ROUNDS
                        ? 1
                        : clock == Clock.SWEEPS ? 4 : Math.max(2, positions().length() / 40.0));
    }

    private double secondsPerStep() {
        return playing.get()
                ? (clock == Clock.STEPS ? 0.7 : 0.9) / stepsPerSecond()
                : clock == Clock.STEPS || clock == Clock.ROUNDS ? 0.5 : 0.2;
    }

    void arrived(Frame next) {
        long advance = shown.filter(
                        last -> last.subject().whole().equals(next.subject().whole()) && last.tab() == next.tab())
                .map(last -> next.position() - last.position())
                .orElse(-1L);
        shown = Optional.of(next);
        keepCycleAndStep(next);
        if (advance != 0) {
            phase.set(advance == 1 && secondsPerStep() > SHORTEST_SECONDS ? 0 : 1);
        }
    }

    /** When a change makes the cycle longer or shorter, the same position would lie in another cycle. */
    private void keepCycleAndStep(Frame next) {
        if (clock != Clock.STEPS || next.tab().clock() != clock || next.tab() == Tab.SIDE_BY_SIDE) {
            return;
        }
        // After a restart, the position was counted for the new experiment, and a late frame of the old one must not
        // claim it.
        if (counted.isEmpty() && !next.subject().whole().experiment().equals(experiment.get())) {
            return;
        }
        Positions now = next.positions();
        Optional<Positions> earlier = counted.filter(old -> old.first() != now.first() || old.later() != now.later());
        counted = Optional.of(now);
        earlier.filter(old -> wanted.get() > 0).ifPresent(old -> {
            int iteration = old.iterationAt(wanted.get());
            boolean atEnd = wanted.get() == old.endOf(iteration);
            long step = wanted.get() - old.endOf(iteration - 1);
            wanted.set(atEnd ? now.endOf(iteration) : Math.min(now.endOf(iteration), now.endOf(iteration - 1) + step));
        });
    }

    /** Lets time pass. Playing waits for each frame, so a large problem plays slowly and never piles up work. */
    public void tick(double seconds) {
        phase.set(Math.min(1, phase.get() + seconds / secondsPerStep()));
        if (!playing.get()) {
            return;
        }
        stepsDue = Math.min(stepsDue + seconds * stepsPerSecond(), 1 + 0.1 * stepsPerSecond());
        if (shown.filter(frame -> frame.position() == here()).isEmpty() || phase.get() < 1) {
            return;
        }
        long end = Math.min(stop, positions().length());
        if (here() >= end) {
            pause();
        } else if (stepsDue >= 1) {
            wanted.set(Math.min(end, here() + (long) stepsDue));
            stepsDue %= 1;
        }
    }
}
