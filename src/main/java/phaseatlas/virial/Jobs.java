package phaseatlas.virial;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import phaseatlas.fluid.BadInputException;

/** Runs independent jobs on several threads, and stops them all when the caller is interrupted. */
final class Jobs {
    /** Progress is reported in steps of one part in this many. */
    private static final int TICKS = 200;

    private static final long MAX_SEED = 1_000_000_000_000_000L;

    private Jobs() {}

    /** Tables keep their seed as a double. */
    static void checkSeed(long seed) {
        BadInputException.require(seed >= 0 && seed <= MAX_SEED, "seed", (double) seed, "from 0 to 1e15");
    }

    /** The results, in the order of the jobs. */
    static <T> List<T> run(List<Callable<T>> jobs, int threads) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "sampling");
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
            throw new CancellationException("The run was cancelled");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    /** Adds up the work that any thread reports, and passes on the fraction of the total now and then. */
    static LongConsumer progress(long total, DoubleConsumer fraction) {
        AtomicLong done = new AtomicLong();
        return work -> {
            long now = done.addAndGet(work);
            if (now * TICKS / total > (now - work) * TICKS / total) {
                fraction.accept((double) now / total);
            }
        };
    }
}
