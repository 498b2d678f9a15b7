package phaseatlas.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import phaseatlas.fluid.BadInputException;

/** The three standard streams, and what a failure looks like on them. */
record Console(InputStream in, OutputStream out, PrintWriter err) {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    /** How often a long task says that it is alive. */
    static final long PROGRESS_NANOS = TimeUnit.SECONDS.toNanos(10);

    /** One line on standard error. */
    void say(String message) {
        err.print("phase-atlas: " + message + "\n");
        err.flush();
    }

    /** Tells how far a long task has come, now and then. Any thread may report. */
    DoubleConsumer progress(String task) {
        AtomicLong told = new AtomicLong(System.nanoTime());
        return fraction -> {
            long last = told.get();
            long now = System.nanoTime();
            if (now - last > PROGRESS_NANOS && told.compareAndSet(last, now)) {
                say(task + ": " + Math.round(100 * fraction) + " %");
            }
        };
    }

    /** Reports the failure and returns its exit code. */
    int fail(Throwable failure) {
        say(describe(failure));
        return exitCode(failure);
    }

    static String describe(Throwable failure) {
        String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
        return failure instanceof BadInputException ? message : "The calculation failed: " + message;
    }

    static int exitCode(Throwable failure) {
        return failure instanceof BadInputException ? BAD_INPUT : FAILED;
    }
}
