package org.ardls.io.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.ardls.core.Ardls;
import org.ardls.core.message.Message;
import org.ardls.read.ReadOptions;

/**
 * Solves JSON Lines on several threads and writes one line for each, in input order. It reads only a bounded way ahead
 * of what it has written, so its memory does not grow with the input, and it answers a line without waiting for more.
 */
public final class Batch {
    private static final int LINE_LIMIT = 64 << 20;
    private static final int LEAST_LOAD = 1 << 14;
    private static final int LOAD_PER_THREAD = 1 << 18;

    private final Ardls solver;
    private final int threads;
    private final ReadOptions options;
    private final Message.OptionSpelling spelling;

    /** Some lines on their way; their load is the input that they hold. No lines mark the end. */
    private record Job(Future<AnsweredLines> answers, int load) {}

    /** A batch that solves on this many threads, adds these musts to each line, and spells the options in its messages so. */
    public Batch(Ardls solver, int threads, List<String> musts, Message.OptionSpelling spelling) {
        this.options = musts.isEmpty() ? ReadOptions.NONE : ReadOptions.NONE.with("must", String.join("\n", musts));
        this.spelling = spelling;
        this.solver = solver;
        this.threads = threads;
    }

    /** Answers every line, and reports the running total to {@code progress} on the calling thread. */
    public Tally run(InputStream in, OutputStream out, Consumer<Tally> progress) throws IOException {
        ExecutorService workers = Executors.newFixedThreadPool(threads, Batch::daemon);
        BlockingQueue<Job> jobs = new LinkedBlockingQueue<>();
        Semaphore room = new Semaphore(threads * LOAD_PER_THREAD);
        Thread reader = daemon(() -> read(new LineSource(in, LINE_LIMIT), workers, jobs, room));
        reader.start();
        try {
            Tally total = Tally.NONE;
            while (true) {
                Job job = jobs.take();
                AnsweredLines answers = job.answers().get();
                if (answers.tally.lines() == 0) {
                    return total;
                }
                answers.bytes.writeTo(out);
                out.flush();
                room.release(job.load());
                total = total.plus(answers.tally);
                progress.accept(total);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the batch was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            if (e.getCause() instanceof Error cause) {
                throw cause;
            }
            throw new IllegalStateException(e.getCause());
        } finally {
            reader.interrupt();
            workers.shutdownNow();
        }
    }

    private void read(LineSource source, ExecutorService workers, BlockingQueue<Job> jobs, Semaphore room) {
        try {
            boolean more = true;
            while (more) {
                List<Line> lines = source.next();
                long size = 0;
                for (Line line : lines) {
                    size += line.consumed;
                }
                int load = (int) Math.max(LEAST_LOAD, Math.min(LOAD_PER_THREAD, size));
                room.acquire(load);
                jobs.add(new Job(workers.submit(() -> new AnsweredLines(solver, options, spelling, lines)), load));
                more = !lines.isEmpty();
            }
        } catch (IOException | InterruptedException | RuntimeException | Error e) {
            jobs.add(new Job(CompletableFuture.failedFuture(e), 0));
        }
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "ardls-batch");
        thread.setDaemon(true);
        return thread;
    }
}
