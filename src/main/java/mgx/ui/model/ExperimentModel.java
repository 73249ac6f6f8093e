package mgx.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import mgx.experiment.Experiment;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.experiment.edit.Edit;
import mgx.experiment.edit.FirstError;
import mgx.experiment.edit.History;
import mgx.experiment.edit.StandardLoad;
import mgx.experiment.file.ExperimentFile;
import mgx.experiment.lab.Ghost;
import mgx.experiment.lab.Laboratory;
import mgx.numerics.InputException;

/** The current experiment, its history and its file, and the last laboratory that could be built. */
public final class ExperimentModel {
    /** What the window opens on. */
    public static final Experiment FIRST = FirstError.MIX.applyTo(StandardLoad.applyTo(Experiment.DEFAULT));

    private final History history = new History(FIRST);
    private final ObjectProperty<Experiment> current = new SimpleObjectProperty<>(FIRST);
    private final ObjectProperty<Experiment> stored = new SimpleObjectProperty<>(FIRST);
    private final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Laboratory>> lab = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<InputException>> fault = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanBinding unsaved =
            Bindings.createBooleanBinding(() -> !current.get().equals(stored.get()), current, stored);
    private final ObjectProperty<Optional<Ghost>> ghost = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Parameter<?>>> typed = new SimpleObjectProperty<>(Optional.empty());
    private Object lastGesture = new Object();

    private final WorkGuard guard = new WorkGuard(this);
    private final Messages messages;
    private final Worker builder;

    ExperimentModel(Threads threads, Messages messages) {
        this.messages = messages;
        this.builder = new Worker(threads, messages::refuse);
        build();
    }

    public Experiment get() {
        return current.get();
    }

    public ReadOnlyObjectProperty<Experiment> current() {
        return current;
    }

    public ReadOnlyObjectProperty<Optional<Laboratory>> lab() {
        return lab;
    }

    /** The run from before the last change. A whole drag counts as one change. */
    public ReadOnlyObjectProperty<Optional<Ghost>> ghost() {
        return ghost;
    }

    /** The key whose control was last used. */
    ReadOnlyObjectProperty<Optional<Parameter<?>>> typed() {
        return typed;
    }

    /** Why the pictures are not those of what was last typed. */
    public ReadOnlyObjectProperty<Optional<InputException>> fault() {
        return fault;
    }

    public ReadOnlyObjectProperty<Optional<Path>> file() {
        return file;
    }

    public BooleanBinding unsaved() {
        return unsaved;
    }

    public History history() {
        return history;
    }

    Worker builder() {
        return builder;
    }

    public void type(Parameter<?> key, String text) {
        type(key, text, new Object());
    }

    /** Sets a key from the text of its control. Text that is refused changes nothing but the fault. */
    public void type(Parameter<?> key, String text, Object gesture) {
        edit(key, () -> key.parseInto(get(), text), gesture);
    }

    /** Sets a key to a file that was chosen in a dialog. */
    public void choose(Parameter<?> key, Path file) {
        edit(key, () -> key.readInto(get(), file.toString()), new Object());
    }

    private void edit(Parameter<?> key, Supplier<Experiment> given, Object gesture) {
        try {
            Edit edit = Edit.of(get(), key, ExperimentFile.resolve(given.get(), Path.of("")));
            change(edit.experiment(), gesture);
            typed.set(Optional.of(key));
            if (!edit.remark().isEmpty()) {
                messages.tell(edit.remark());
            }
        } catch (InputException refusal) {
            fault.set(Optional.of(refusal));
        }
    }

    /** Takes back the fault of text that was refused. A fault of the experiment itself stays. */
    void forgetRefusal() {
        if (lab.get().filter(built -> built.experiment().equals(get())).isPresent()) {
            fault.set(Optional.empty());
        }
    }

    public void change(Experiment next) {
        change(next, new Object());
    }

    public void change(Experiment next, Object gesture) {
        if (!next.equals(get())) {
            keepGhost(gesture);
        }
        history.change(next, gesture);
        follow();
    }

    private void keepGhost(Object gesture) {
        if (!gesture.equals(lastGesture)) {
            ghost.set(lab.get().map(Ghost::new));
        }
        lastGesture = gesture;
    }

    public WorkGuard guard() {
        return guard;
    }

    /** Takes an experiment that is kept elsewhere, and so is no unsaved work. It belongs inside {@link WorkGuard#replacing}. */
    public void load(Experiment next, Optional<Path> source) {
        if (!guard.mayReplace()) {
            throw new IllegalStateException("Unsaved work would be replaced without a question");
        }
        keptAs(next, source);
        // Undoing past the opening of a file would let Save write another experiment over it.
        if (source.isPresent()) {
            history.restart(next);
        }
        change(next);
        ghost.set(Optional.empty());
        rereadIfChanged();
    }

    public void keptAs(Experiment kept, Optional<Path> source) {
        if (source.isPresent()) {
            guard.endTrial();
        }
        stored.set(kept);
        file.set(source);
    }

    /** Builds anew if the mesh or the matrix has changed on disk, or could not be read. */
    public void rereadIfChanged() {
        boolean outdated =
                lab.get().filter(known -> known.setup().problem().isOutdated()).isPresent();
        boolean unreadable = fault.get()
                .filter(found -> List.of(ProblemKeys.MESH.key(), ProblemKeys.MATRIX.key())
                        .contains(found.key()))
                .isPresent();
        if ((outdated || unreadable) && !builder.busy().get()) {
            fault.set(Optional.empty());
            build();
        }
    }

    /** A file whose opening is cancelled is let go, so that Save cannot write the earlier experiment over it. */
    void takeBackTo(Experiment shown) {
        if (!unsaved.get() && !shown.equals(get())) {
            load(shown, Optional.empty());
        } else {
            change(shown);
        }
    }

    /** Back to what was last opened or saved. */
    public void reset() {
        change(stored.get());
    }

    public void undo() {
        keepGhost(new Object());
        history.undo();
        follow();
    }

    public void redo() {
        keepGhost(new Object());
        history.redo();
        follow();
    }

    private void follow() {
        if (history.present().equals(get()) && fault.get().isEmpty()) {
            return;
        }
        guard.changingTo(history.present());
        current.set(history.present());
        fault.set(Optional.empty());
        build();
    }

    private void build() {
        Experiment wanted = get();
        Optional<Laboratory> earlier = lab.get();
        builder.submit(() -> attempt(wanted, earlier), Runnable::run);
    }

    /** A fault counts only while its experiment is still the current one. */
    private Runnable attempt(Experiment wanted, Optional<Laboratory> earlier) {
        try {
            Laboratory built = earlier.filter(known -> known.experiment().equals(wanted)
                            && !known.setup().problem().isOutdated())
                    .orElseGet(() -> Laboratory.of(wanted, earlier.orElse(null)));
            return () -> lab.set(Optional.of(built));
        } catch (InputException refusal) {
            return () -> {
                if (wanted.equals(get())) {
                    fault.set(Optional.of(refusal));
                }
            };
        }
    }
}
