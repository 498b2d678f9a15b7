package phaseatlas.cli;

import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Says on standard error how far a command has come, once it has run for long enough to need that. Any thread may report. */
final class Progress {
    private static final long FIRST_MILLIS = 2000;
    private static final long PERIOD_MILLIS = 4000;

    private final Consumer<String> voice;
    private volatile String status = "";
    private volatile boolean waiting;

    Progress(Consumer<String> voice) {
        this.voice = voice;
    }

    /** What is being done, or how much is. */
    void set(String newStatus) {
        status = newStatus;
        waiting = false;
    }

    /** Keeps silent until the next status, since the time is another program's. */
    void awaitInput() {
        waiting = true;
    }

    /** Takes the part of a task that is done. */
    DoubleConsumer of(String task) {
        return fraction -> set(task + ": " + Math.round(100 * fraction) + " %");
    }

    /** Reports from now on, until the timer is cancelled. */
    Timer start() {
        long began = System.nanoTime();
        Timer timer = new Timer("progress", true);
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        report(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - began));
                    }
                },
                FIRST_MILLIS,
                PERIOD_MILLIS);
        return timer;
    }

    void report(long seconds) {
        if (!waiting) {
            voice.accept((status.isEmpty() ? "Working" : status) + " (" + seconds + " s)");
        }
    }
}
