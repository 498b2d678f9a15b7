package phaseatlas.numerics;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Lets a caller stop a calculation by interrupting its thread. */
public final class Cancellation {
    /** Whether the calculation that this thread is helping with has stopped. */
    private static final ThreadLocal<BooleanSupplier> HELPED = ThreadLocal.withInitial(() -> () -> false);

    private Cancellation() {}

    /** Throws {@link CancellationException} if this thread has been interrupted, or the one that it helps has stopped. */
    public static void check() {
        if (Thread.currentThread().isInterrupted() || HELPED.get().getAsBoolean()) {
            throw new CancellationException("The calculation was cancelled");
        }
    }

    /** Tells any thread whether this one's calculation has been cancelled. */
    static BooleanSupplier ofThisThread() {
        Thread thread = Thread.currentThread();
        BooleanSupplier helped = HELPED.get();
        return () -> thread.isInterrupted() || helped.getAsBoolean();
    }

    static void helping(BooleanSupplier stopped, Runnable work) {
        BooleanSupplier before = HELPED.get();
        HELPED.set(stopped);
        try {
            work.run();
        } finally {
            HELPED.set(before);
        }
    }
}
