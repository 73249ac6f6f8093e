package mgx.ui.model;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import mgx.experiment.run.MemoryNeed;
import mgx.numerics.InputException;
import org.jspecify.annotations.Nullable;

/** Runs one job at a time off the window's thread. The newest request wins. All its methods belong to the window's thread. */
public final class Worker {
    /** A job may run this long after it is overtaken, so that a drag keeps getting pictures. */
    private static final long PATIENCE_MILLIS = 100;

    private final Threads threads;
    private final Consumer<InputException> refusals;
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private @Nullable Job running;
    private @Nullable Job waiting;

    public Worker(Threads threads, Consumer<InputException> refusals) {
        this.threads = threads;
        this.refusals = refusals;
    }

    public ReadOnlyBooleanProperty busy() {
        return busy;
    }

    /** Runs a job next, and stops the one before it if that is slow. */
    public <T> void submit(Supplier<T> work, Consumer<T> done) {
        Job overtaken = running;
        queue(work, done);
        if (overtaken != null) {
            threads.later(
                    Math.max(0, PATIENCE_MILLIS - (System.nanoTime() - overtaken.started) / 1_000_000),
                    overtaken::stop);
        }
    }

    /** Runs a job next, and lets the one before it finish. */
    public <T> void queue(Supplier<T> work, Consumer<T> done) {
        waiting = new Job(() -> {
            T result = work.get();
            return () -> done.accept(result);
        });
        if (running == null) {
            next();
            threads.count(1);
        }
    }

    public void cancel() {
        waiting = null;
        if (running != null) {
            running.stop();
        }
    }

    private void next() {
        running = waiting;
        waiting = null;
        if (running != null) {
            running.started = System.nanoTime();
            Threads.POOL.execute(running);
            busy.set(true);
        } else {
            busy.set(false);
            threads.count(-1);
        }
    }

    private final class Job implements Runnable {
        /** Returns what is to be done on the window's thread. */
        private final Supplier<Runnable> work;

        private long started;
        private @Nullable Thread thread;
        private boolean stopped;

        Job(Supplier<Runnable> work) {
            this.work = work;
        }

        synchronized void stop() {
            stopped = true;
            if (thread != null) {
                thread.interrupt();
            }
        }

        private synchronized boolean attach(@Nullable Thread current) {
            thread = current;
            return !stopped;
        }

        @Override
        public void run() {
            Runnable outcome = attach(Thread.currentThread()) ? outcome() : () -> {};
            attach(null);
            threads.onWindow(() -> {
                try {
                    if (attach(null)) {
                        outcome.run();
                    }
                } finally {
                    next();
                }
            });
        }

        private Runnable outcome() {
            try {
                return work.get();
            } catch (CancellationException stop) {
                return () -> {};
            } catch (InputException fault) {
                return () -> refusals.accept(fault);
            } catch (OutOfMemoryError full) {
                return () -> refusals.accept(new InputException(MemoryNeed.EXHAUSTED));
            } catch (RuntimeException | Error defect) {
                return () -> {
                    throw defect;
                };
            }
        }
    }
}
