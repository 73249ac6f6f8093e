package mgx.ui.model;

import java.util.Optional;
import java.util.function.Consumer;
import mgx.experiment.Experiment;

/** The one rule for unsaved work: whatever replaces the experiment, or ends it, asks first. */
public final class WorkGuard {
    private final ExperimentModel experiment;

    /** Asks whether to save, and runs the action unless the user stays. With no window there is nobody to ask. */
    private Consumer<Runnable> question = Runnable::run;

    /** The last experiment that a student reached from a lesson's set-up while its page was open. */
    private Optional<Experiment> trial = Optional.empty();

    private boolean onAPage;
    private boolean allowed;

    WorkGuard(ExperimentModel experiment) {
        this.experiment = experiment;
    }

    public void askWith(Consumer<Runnable> asker) {
        question = asker;
    }

    public void replacing(Runnable action) {
        if (mayReplace()) {
            action.run();
        } else {
            question.accept(() -> allowing(action));
        }
    }

    /** The same for a lesson's next set-up, to which the trials on its last page give way unasked. */
    public void replacingTrial(Runnable action) {
        if (isTrial()) {
            allowing(action);
        } else {
            replacing(action);
        }
    }

    private void allowing(Runnable action) {
        boolean outer = allowed;
        allowed = true;
        try {
            action.run();
        } finally {
            allowed = outer;
        }
    }

    boolean mayReplace() {
        return allowed || !experiment.unsaved().get();
    }

    /** Whether even a lesson would have to ask. */
    public boolean holdsWork() {
        return experiment.unsaved().get() && !isTrial();
    }

    private boolean isTrial() {
        return trial.equals(Optional.of(experiment.get()));
    }

    /** A trial begins only on an experiment that has no changes and no file, so it never swallows the user's own work. */
    public void setOnAPage(boolean open) {
        onAPage = open;
        if (open && !experiment.unsaved().get() && experiment.file().get().isEmpty()) {
            trial = Optional.of(experiment.get());
        }
    }

    public void endTrial() {
        trial = Optional.empty();
    }

    /** Hears of a change before it is made. */
    void changingTo(Experiment next) {
        if (onAPage && isTrial()) {
            trial = Optional.of(next);
        }
    }
}
