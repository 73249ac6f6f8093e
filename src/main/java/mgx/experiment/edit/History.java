package mgx.experiment.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import mgx.experiment.Experiment;

/** The experiments that undo and redo lead to. All the changes of one gesture, such as a drag, count as one. */
public final class History {
    private static final int DEPTH = 200;

    private final Deque<Experiment> past = new ArrayDeque<>();
    private final Deque<Experiment> future = new ArrayDeque<>();
    private Experiment present;
    private Object lastGesture = new Object();

    public History(Experiment first) {
        present = first;
    }

    public Experiment present() {
        return present;
    }

    public boolean canUndo() {
        return !past.isEmpty();
    }

    public boolean canRedo() {
        return !future.isEmpty();
    }

    public void change(Experiment next, Object gesture) {
        if (next.equals(present)) {
            return;
        }
        if (!gesture.equals(lastGesture)) {
            past.push(present);
        }
        if (past.size() > DEPTH) {
            past.removeLast();
        }
        future.clear();
        lastGesture = gesture;
        present = next;
    }

    /** Begins anew, with nothing to undo. */
    public void restart(Experiment first) {
        past.clear();
        future.clear();
        present = first;
        lastGesture = new Object();
    }

    public void undo() {
        move(past, future);
    }

    public void redo() {
        move(future, past);
    }

    private void move(Deque<Experiment> from, Deque<Experiment> to) {
        if (!from.isEmpty()) {
            to.push(present);
            present = from.pop();
            lastGesture = new Object();
        }
    }
}
