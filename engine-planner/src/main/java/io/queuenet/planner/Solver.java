package io.queuenet.planner;

import io.queuenet.internal.Execution;
import io.queuenet.internal.Range;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Network;
import io.queuenet.planner.internal.Dispatch;
import io.queuenet.result.Result;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Solves networks analytically. A solver is immutable, keeps nothing between solves, and may be
 * used by many threads at once.
 *
 * <pre>{@code
 * Result result = Solver.create().solve(network);
 * }</pre>
 */
public final class Solver {
  private final Dispatch dispatch;

  private Solver(Dispatch dispatch) {
    this.dispatch = dispatch;
  }

  /** Returns a solver that chooses the method itself and works on the calling thread. */
  public static Solver create() {
    return new Solver(new Dispatch(Method.AUTO, Execution.SERIAL));
  }

  /** Starts a solver with options. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns the steady-state means of a network.
   *
   * @throws io.queuenet.error.InvalidModelException if the method does not apply to the network, or
   *     a closed class's routing falls apart
   * @throws io.queuenet.error.UnstableException if there is no steady state
   * @throws io.queuenet.error.TooLargeException if the method would need too much time or memory
   * @throws io.queuenet.error.NotConvergedException if an iteration does not reach its accuracy
   * @throws io.queuenet.error.SolveInterruptedException if the calling thread is interrupted
   */
  public Result solve(Network network) {
    return dispatch.solve(FlatNetwork.of(network));
  }

  Dispatch dispatch() {
    return dispatch;
  }

  /** The options of a {@link Solver}. */
  public static final class Builder {
    private Method method = Method.AUTO;
    private int threads = 1;
    private @Nullable Executor executor;
    private DoubleConsumer progress = Execution.SERIAL.listener();

    private Builder() {}

    /** Sets the method. Default {@link Method#AUTO}. */
    public Builder method(Method method) {
      this.method = Objects.requireNonNull(method, "method");
      return this;
    }

    /** Sets how many threads may work at once, the caller's included. Never changes a result. */
    public Builder threads(int count) {
      this.threads = (int) Range.POSITIVE_COUNT.require("threads", count);
      return this;
    }

    /** Takes the extra {@link #threads} from an executor, in place of starting them. */
    public Builder executor(Executor executor) {
      this.executor = Objects.requireNonNull(executor, "executor");
      return this;
    }

    /** Sets a listener that hears the share done, from 0 to 1, during a long solve. */
    public Builder progress(DoubleConsumer listener) {
      this.progress = Objects.requireNonNull(listener, "listener");
      return this;
    }

    /** Returns the solver. */
    public Solver build() {
      return new Solver(new Dispatch(method, new Execution(threads, executor, progress)));
    }
  }
}
