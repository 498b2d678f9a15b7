package phaseatlas.gui.service;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import org.jspecify.annotations.Nullable;

/**
 * One lane of background work, in which the newest request wins. Jobs run one at a time and report in order, so a stale
 * result can never replace a newer one. Call every method on the FX thread; results arrive there too.
 */
public final class Background {
    /** An idle lane gives its thread back, so a lane needs no closing. */
    private static final long IDLE_SECONDS = 20;

    /** A modest lane thus takes a quarter of a core. */
    private static final int REST_RATIO = 3;

    /** A longer rest would be seen as a stutter. */
    private static final long LONGEST_REST_NANOS = 80_000_000;

    private final ThreadPoolExecutor thread;
    private final Consumer<Throwable> onFailure;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper(-1);

    /** The requests whose results are still wanted, oldest first. */
    private final Deque<Request<?>> wanted = new ArrayDeque<>();

    private final Queue<Runnable> waiting = new ArrayDeque<>();

    private boolean modest;

    /** A calculation. It is cancelled by interrupting its thread. */
    public interface Job<T> {
        T run(Reporter<T> reporter);
    }

    /** How a running job tells of its progress, from any thread. */
    public interface Reporter<T> {
        /** Delivers a provisional result. */
        void partial(T result);

        void progress(double fraction);
    }

    public Background(String name, Consumer<Throwable> onFailure) {
        this.onFailure = onFailure;
        thread = new ThreadPoolExecutor(1, 1, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
            Thread worker = new Thread(work, name);
            worker.setDaemon(true);
            return worker;
        });
        thread.allowCoreThreadTimeOut(true);
        busy.subscribe((was, now) -> {
            while (!busy.get() && !waiting.isEmpty()) {
                waiting.remove().run();
            }
        });
    }

    /** Makes the lane give way during a drag and rest between its jobs, which leaves the cores to the p–T plot. */
    public Background modest() {
        modest = true;
        return this;
    }

    /** Cancels all older requests and runs this one. */
    public <T> void submit(Job<T> job, Consumer<? super T> onResult) {
        wanted.forEach(Request::cancel);
        wanted.clear();
        start(new Request<>(job, onResult, false));
    }

    /**
     * Like {@link #submit}, but a job that has begun may finish first. Use it during a drag, where cancelling at every
     * move would show nothing until the hand rests.
     */
    public <T> void follow(Job<T> job, Consumer<? super T> onResult) {
        wanted.removeIf(request -> thread.remove(request.task));
        start(new Request<>(job, onResult, modest));
    }

    /** {@link #follow} while a hand is moving, and otherwise {@link #submit}. */
    public <T> void request(boolean moving, Job<T> job, Consumer<? super T> onResult) {
        if (moving) {
            follow(job, onResult);
        } else {
            submit(job, onResult);
        }
    }

    /** Runs the action now, or else once all results are in. */
    public void whenIdle(Runnable action) {
        if (busy.get()) {
            waiting.add(action);
        } else {
            action.run();
        }
    }

    public void cancel() {
        wanted.forEach(Request::cancel);
        wanted.clear();
        busy.set(false);
    }

    public ReadOnlyBooleanProperty busyProperty() {
        return busy.getReadOnlyProperty();
    }

    /** From 0 to 1, or −1 while the job has not said. */
    public ReadOnlyDoubleProperty progressProperty() {
        return progress.getReadOnlyProperty();
    }

    private void start(Request<?> request) {
        wanted.add(request);
        progress.set(-1);
        busy.set(true);
        thread.execute(request.task);
    }

    private final class Request<T> implements Reporter<T> {
        private final Consumer<? super T> onResult;
        private final FutureTask<Boolean> task;

        /** A job may report far more often than the screen can show. */
        private final AtomicReference<@Nullable Double> unseenProgress = new AtomicReference<>();

        Request(Job<T> job, Consumer<? super T> onResult, boolean rests) {
            this.onResult = onResult;
            task = new FutureTask<>(() -> run(job, rests), true);
        }

        @SuppressWarnings("ThreadPriorityCheck") // The map reads the priority, to choose how many cores it takes.
        private void run(Job<T> job, boolean rests) {
            long began = System.nanoTime();
            Thread.currentThread().setPriority(rests ? Thread.MIN_PRIORITY : Thread.NORM_PRIORITY);
            try {
                T result = job.run(this);
                finish(() -> onResult.accept(result));
            } catch (RuntimeException | Error e) {
                finish(() -> onFailure.accept(e));
            }
            if (rests) {
                LockSupport.parkNanos(Math.min(LONGEST_REST_NANOS, REST_RATIO * (System.nanoTime() - began)));
            }
        }

        void cancel() {
            thread.remove(task);
            task.cancel(true);
        }

        @Override
        public void partial(T result) {
            ifWanted(() -> onResult.accept(result));
        }

        @Override
        public void progress(double fraction) {
            if (unseenProgress.getAndSet(fraction) == null) {
                ifWanted(() -> progress.set(Objects.requireNonNullElse(unseenProgress.getAndSet(null), fraction)));
            }
        }

        private void finish(Runnable delivery) {
            ifWanted(() -> {
                wanted.remove(this);
                try {
                    delivery.run();
                } finally {
                    busy.set(!wanted.isEmpty());
                }
            });
        }

        private void ifWanted(Runnable delivery) {
            Platform.runLater(() -> {
                if (wanted.contains(this)) {
                    delivery.run();
                }
            });
        }
    }
}
