package io.queuenet.internal;

import io.queuenet.error.SolveInterruptedException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What the caller lends a solve: threads and a progress listener.
 *
 * @param threads how many threads may work at once, the calling one included
 * @param executor where the other threads come from; null starts short-lived ones
 * @param listener hears the share done, from 0 to 1
 */
public record Execution(int threads, @Nullable Executor executor, DoubleConsumer listener) {
  /** The calling thread alone, with nobody listening. */
  public static final Execution SERIAL = new Execution(1, null, done -> {});

  /** Throws if the current thread has been interrupted. Costs one volatile read. */
  public static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new SolveInterruptedException();
    }
  }

  /** Reports the share done, and stops if interrupted. Call it from the solving thread. */
  public void progress(double done) {
    checkInterrupt();
    listener.accept(done);
  }

  /**
   * Runs tasks 0 to {@code count - 1} and returns when all have ended. The calling thread takes
   * tasks too, so a busy executor delays nothing. The first failure skips the tasks not yet begun
   * and is rethrown. An interrupt is noticed between tasks, so keep each one short.
   */
  public void forEach(int count, IntConsumer task) {
    Batch batch = new Batch(count, task);
    for (int helper = 1; helper < Math.min(threads, count); helper++) {
      if (executor == null) {
        Thread thread = new Thread(batch, "queuenet-worker");
        thread.setDaemon(true);
        thread.start();
      } else {
        try {
          executor.execute(batch);
        } catch (RejectedExecutionException full) {
          break;
        }
      }
    }
    batch.run();
    batch.await();
  }

  private static final class Batch implements Runnable {
    private final int count;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private final Semaphore ended = new Semaphore(0);
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Batch(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
    }

    @Override
    public void run() {
      for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
        try {
          if (failure.get() == null) {
            checkInterrupt();
            task.accept(index);
          }
        } catch (RuntimeException | Error thrown) {
          failure.compareAndSet(null, thrown);
        } finally {
          ended.release();
        }
      }
    }

    void await() {
      ended.acquireUninterruptibly(count);
      Throwable thrown = failure.get();
      if (thrown instanceof RuntimeException exception) {
        throw exception;
      }
      if (thrown instanceof Error error) {
        throw error;
      }
    }
  }
}
