package phaseatlas.numerics;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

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

    /**
     * The result of some work on this thread, or nothing if it needs more than so many {@link #check}s. Unlike a time
     * limit, that gives the same on every machine.
     */
    public static <T> Optional<T> within(int checks, Supplier<T> work) {
        AtomicInteger left = new AtomicInteger(checks);
        BooleanSupplier before = HELPED.get();
        HELPED.set(() -> left.decrementAndGet() < 0 || before.getAsBoolean());
        try {
            return Optional.of(work.get());
        } catch (CancellationException stopped) {
            if (left.get() >= 0) {
                throw stopped;
            }
            return Optional.empty();
        } finally {
            HELPED.set(before);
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
