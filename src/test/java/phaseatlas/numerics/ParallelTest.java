package phaseatlas.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ParallelTest {
    private static final int MORE_THAN_THREADS = 10_000;

    /** The limit only turns a hang into a failure. */
    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aHelperStopsInMidItemThoughTheCallerIsNoLongerInterrupted() {
        Thread caller = Thread.currentThread();
        Semaphore begun = new Semaphore(0);
        Semaphore stopped = new Semaphore(0);
        Semaphore mayLook = new Semaphore(0);

        assertThatThrownBy(() -> Parallel.map(Collections.nCopies(MORE_THAN_THREADS, 0), item -> {
                    if (Thread.currentThread().equals(caller)) {
                        begun.acquireUninterruptibly();
                        caller.interrupt();
                    } else {
                        begun.release();
                        mayLook.acquireUninterruptibly();
                    }
                    try {
                        Cancellation.check();
                    } catch (CancellationException cancelled) {
                        stopped.release();
                        throw cancelled;
                    }
                    return item;
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        mayLook.release(MORE_THAN_THREADS);

        stopped.acquireUninterruptibly(2);
    }

    @Test
    void workPastItsStepsGivesNothingButAnInterruptStillCancels() {
        Supplier<String> threeSteps = () -> {
            IntStream.range(0, 3).forEach(step -> Cancellation.check());
            return "done";
        };
        assertThat(Cancellation.within(3, threeSteps)).contains("done");
        assertThat(Cancellation.within(2, threeSteps)).isEmpty();

        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> Cancellation.within(3, threeSteps)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
