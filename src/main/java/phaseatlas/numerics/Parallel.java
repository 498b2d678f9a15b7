package phaseatlas.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Spreads independent work over the cores, with results in order. */
public final class Parallel {
    private Parallel() {}

    /**
     * Interrupting the calling thread stops the other threads too. A caller of low priority leaves one core free,
     * since the system itself may ignore priorities.
     */
    public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        // Items differ tenfold in cost, so each thread takes one at a time, where a stream would deal out blocks.
        AtomicInteger next = new AtomicInteger();
        Runnable take = () -> {
            for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                Cancellation.check();
                results.set(i, work.apply(items.get(i)));
            }
        };
        BooleanSupplier cancelled = Cancellation.ofThisThread();
        // A caller that has left may be at its next job, and no longer interrupted, before the others look.
        AtomicBoolean left = new AtomicBoolean();
        int spare = Thread.currentThread().getPriority() < Thread.NORM_PRIORITY ? 1 : 0;
        try {
            IntStream.rangeClosed(0, Math.max(0, ForkJoinPool.getCommonPoolParallelism() - spare))
                    .parallel()
                    .forEach(thread -> Cancellation.helping(() -> left.get() || cancelled.getAsBoolean(), take));
        } finally {
            left.set(true);
        }
        return IntStream.range(0, items.size()).mapToObj(results::get).toList();
    }

    /** Long jobs, on so many threads of their own, which are interrupted when the caller is. */
    public static <T> List<T> run(List<Callable<T>> jobs, int threads) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "job");
            thread.setDaemon(true);
            return thread;
        });
        try {
            List<T> results = new ArrayList<>();
            for (Future<T> result : pool.invokeAll(jobs)) {
                results.add(result.get());
            }
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The calculation was cancelled");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }
}
