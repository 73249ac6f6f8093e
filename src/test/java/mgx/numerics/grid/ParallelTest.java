package mgx.numerics.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @Test
    void interruptingTheCallerStopsItsHelpersBeforeItReturns() {
        AtomicBoolean helperStopped = new AtomicBoolean();
        Semaphore started = new Semaphore(0);
        assertThatThrownBy(() -> Parallel.forEach(2, piece -> {
                    if (piece == 0) {
                        started.acquireUninterruptibly();
                        Thread.currentThread().interrupt();
                        return;
                    }
                    started.release();
                    try {
                        Thread.sleep(20_000);
                    } catch (InterruptedException stop) {
                        helperStopped.set(true);
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(helperStopped).isTrue();
    }
}
