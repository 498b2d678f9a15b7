package phaseatlas.numerics;

import java.util.concurrent.CancellationException;

/** Lets a caller stop a calculation by interrupting its thread. */
public final class Cancellation {
    private Cancellation() {}

    /** Throws {@link CancellationException} if this thread has been interrupted. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The calculation was cancelled");
        }
    }
}
