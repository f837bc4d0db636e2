package io.queuenet.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.queuenet.error.SolveInterruptedException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;

class ExecutionTest {
  @Test
  void runsEveryTaskOnceWhateverTheExecutorDoes() {
    Executor refusing =
        task -> {
          throw new RejectedExecutionException();
        };
    Executor neverStarting = task -> {};
    for (Executor executor : new Executor[] {null, refusing, neverStarting, Runnable::run}) {
      AtomicIntegerArray runs = new AtomicIntegerArray(500);
      new Execution(4, executor, done -> {}).forEach(runs.length(), runs::incrementAndGet);
      for (int task = 0; task < runs.length(); task++) {
        assertThat(runs.get(task)).isOne();
      }
    }
  }

  @Test
  void rethrowsAFailureAndSkipsWhatFollows() {
    AtomicInteger begun = new AtomicInteger();
    assertThatThrownBy(
            () ->
                Execution.SERIAL.forEach(
                    10,
                    task -> {
                      if (begun.incrementAndGet() == 3) {
                        throw new ArithmeticException("third");
                      }
                    }))
        .hasMessage("third");
    assertThat(begun).hasValue(3);
  }

  @Test
  void stopsOnInterruptAndKeepsTheStatus() {
    assertThatThrownBy(
            () -> Execution.SERIAL.forEach(2, task -> Thread.currentThread().interrupt()))
        .isInstanceOf(SolveInterruptedException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
