package mgx.ui.model;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import mgx.numerics.grid.Parallel;

/** The way back to the window's thread, and the count of jobs that are away from it. */
public final class Threads {
    static final ExecutorService POOL = Executors.newCachedThreadPool(Parallel.daemons("mgx-worker"));

    private final Executor window;
    private final BooleanProperty opening = new SimpleBooleanProperty();
    private final IntegerProperty jobs = new SimpleIntegerProperty();

    public Threads(Executor window) {
        this.window = window;
    }

    public void onWindow(Runnable task) {
        window.execute(task);
    }

    public void later(long millis, Runnable task) {
        CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, window).execute(task);
    }

    public ReadOnlyIntegerProperty jobs() {
        return jobs;
    }

    void count(int change) {
        jobs.set(jobs.get() + change);
    }

    /** Whether the window is still on its way to its first picture. Work that this picture does not need waits for that. */
    public BooleanProperty opening() {
        return opening;
    }
}
