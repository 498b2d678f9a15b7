package phaseatlas.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import phaseatlas.fluid.BadInputException;

/** The three standard streams, and what a failure looks like on them. */
record Console(InputStream in, OutputStream out, PrintWriter err, Set<String> advised, Progress progress) {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    /** A long list of cases would bury its failures under more remarks than these. */
    private static final int MOST_ADVICE = 20;

    Console(InputStream in, OutputStream out, PrintWriter err) {
        this(in, out, err, new HashSet<>(), new Progress(message -> say(err, message)));
    }

    /** Says each remark once, after the place that it is about, if any. */
    void advise(String place, List<String> remarks) {
        for (String remark : remarks) {
            if (advised.size() <= MOST_ADVICE && advised.add(remark)) {
                say(
                        advised.size() > MOST_ADVICE
                                ? "Further remarks on how the cases were understood are left out"
                                : (place.isEmpty() ? "" : place + ": ") + remark);
            }
        }
    }

    /** One line on standard error. */
    void say(String message) {
        say(err, message);
    }

    private static void say(PrintWriter err, String message) {
        err.print("phase-atlas: " + message + "\n");
        err.flush();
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
