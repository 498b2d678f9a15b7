package phaseatlas.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import phaseatlas.io.options.CaseList;

/** Answers cases on several threads and prints them in input order, holding only a few at a time. */
final class Batch {
    /** Cases waiting or done but not yet printed, per thread: enough to keep all busy behind one slow case. */
    private static final int LOOKAHEAD = 32;

    /** How long an answer may sit in the buffer while the next is awaited. */
    private static final long FLUSH_MILLIS = 50;

    /** Characters of cases, and again of answers, that may wait to be printed. A slow reader then stops the work. */
    private static final long BACKLOG = 4_000_000;

    /** The heap that one case may need while it is solved and written out. */
    private static final long BYTES_PER_THREAD = 24L << 20;

    private static final Job END = new Job("", 0, new CompletableFuture<>());

    /** A case on its way to the output, with its place and length. */
    private record Job(String place, int length, Future<Answer> answer) {}

    private final Console console;
    private final int threads;
    private final BlockingQueue<Job> pending;
    private final Backlog questions = new Backlog(BACKLOG);
    private final Backlog answers = new Backlog(BACKLOG);

    Batch(Console console, int threads) {
        this.console = console;
        this.threads = (int) Math.max(1, Math.min(threads, Runtime.getRuntime().maxMemory() / BYTES_PER_THREAD));
        this.pending = new ArrayBlockingQueue<>(LOOKAHEAD * this.threads);
    }

    /** Returns the highest exit code of any case. The solver is given each case and its number, from 1. */
    int run(CaseList cases, BiFunction<Long, CaseList.Case, Answer> solver, OutputStream out) throws IOException {
        ExecutorService workers = Executors.newFixedThreadPool(threads, Batch::daemon);
        // Reading has its own thread, so that a program that feeds cases through a pipe gets each answer in time.
        Thread reader = daemon(() -> submit(cases, solver, workers));
        reader.start();
        try {
            return print(out, reader);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The batch was cancelled");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } finally {
            reader.interrupt();
            workers.shutdownNow();
        }
    }

    private void submit(CaseList cases, BiFunction<Long, CaseList.Case, Answer> solver, ExecutorService workers) {
        try {
            try {
                long count = 0;
                for (CaseList.Case next = cases.next(); next != null; next = cases.next()) {
                    CaseList.Case taken = next;
                    long number = ++count;
                    questions.awaitRoom(number);
                    questions.add(taken.length());
                    pending.put(new Job(taken.place(), taken.length(), workers.submit(() -> {
                        answers.awaitRoom(number);
                        Answer answer = solver.apply(number, taken);
                        answers.add(answer.text().length());
                        return answer;
                    })));
                }
                pending.put(END);
            } catch (RuntimeException | OutOfMemoryError e) {
                pending.put(new Job("", 0, CompletableFuture.failedFuture(e)));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private int print(OutputStream out, Thread reader) throws IOException, InterruptedException, ExecutionException {
        int exitCode = Console.DONE;
        long done = 0;
        long failed = 0;

        for (Job next = take(out, reader); !next.equals(END); next = take(out, reader)) {
            console.progress().set("Case " + (done + 1));
            Answer answer = await(next.answer, out);
            console.advise(next.place, answer.advice());
            int code = answer.print(out, console);
            questions.printed(next.length);
            answers.printed(answer.text().length());
            exitCode = Math.max(exitCode, code);
            done++;
            failed += code == Console.DONE ? 0 : 1;
        }
        if (failed > 0 || done == 0) {
            console.say(done == 0 ? "The list has no cases" : failed + " of " + done + " cases failed");
        }
        return exitCode;
    }

    private Job take(OutputStream out, Thread reader) throws IOException, InterruptedException {
        if (pending.isEmpty()) {
            console.progress().awaitInput();
            out.flush();
        }
        while (true) {
            boolean reading = reader.isAlive();
            Job job = pending.poll(1, TimeUnit.SECONDS);
            if (job != null) {
                return job;
            }
            if (!reading) {
                throw new IllegalStateException("The cases could not be read to their end");
            }
        }
    }

    private static Answer await(Future<Answer> answer, OutputStream out)
            throws IOException, InterruptedException, ExecutionException {
        try {
            return answer.get(FLUSH_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            out.flush();
            return answer.get();
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "cases");
        thread.setDaemon(true);
        return thread;
    }
}
