package phaseatlas.atlas;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/** Spreads independent work over the cores, with results in order. */
final class Parallel {
    private Parallel() {}

    /** Interrupting the calling thread stops the other threads too, once their current item is done. */
    static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        Thread owner = Thread.currentThread();
        return items.parallelStream()
                .map(item -> {
                    if (owner.isInterrupted()) {
                        throw new CancellationException("The map was cancelled");
                    }
                    return work.apply(item);
                })
                .toList();
    }
}
