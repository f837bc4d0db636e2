package io.queuenet.planner;

import io.queuenet.internal.Execution;
import io.queuenet.internal.Range;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.model.Network;
import io.queuenet.planner.internal.Dispatch;
import io.queuenet.result.Result;
import io.queuenet.sim.SimulationResult;
import io.queuenet.sim.Simulator;
import io.queuenet.sim.internal.SimulationMethod;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Solves networks, analytically wherever it can. A solver is immutable, keeps nothing between
 * solves, and may be used by many threads at once.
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
    return builder().build();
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

  /**
   * Returns the run behind a result that a solver simulated, with its confidence intervals and its
   * {@linkplain Builder#percentiles percentiles}; nothing for any other result.
   */
  public static Optional<SimulationResult> simulationOf(Result result) {
    return FlatResult.of(result).sampling().orElse(null) instanceof SimulationMethod.Run run
        ? Optional.of(run.measured())
        : Optional.empty();
  }

  Dispatch dispatch() {
    return dispatch;
  }

  /** The options of a {@link Solver}. */
  public static final class Builder {
    private Method method = Method.AUTO;
    private SimulationMethod simulation = SimulationMethod.USUAL;
    private long seed = 1;
    private int threads = 1;
    private @Nullable Executor executor;
    private DoubleConsumer progress = Execution.SERIAL.listener();

    private Builder() {}

    /** Sets the method. Default {@link Method#AUTO}. */
    public Builder method(Method method) {
      this.method = Objects.requireNonNull(method, "method");
      return this;
    }

    /** Sets the seed of every simulation. Default 1. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /**
     * Sets the events of every simulation, at least 10,000. Default 4 million. Four times as many
     * halve the intervals.
     */
    public Builder events(long count) {
      simulation = simulation.withEvents(count);
      return this;
    }

    /**
     * Adds percentiles, each above 0 and below 100, for every simulation to measure. Those of an
     * analytic result come from {@link io.queuenet.qna.Distributions}, and need no notice.
     */
    public Builder percentiles(double... percents) {
      // The simulator's builder holds the rule for their range.
      Simulator.builder().percentiles(percents);
      simulation = simulation.measuring(percents);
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
      return new Solver(
          new Dispatch(
              method.candidates(simulation.withSeed(seed)),
              method.candidates(simulation.withSeed(seed + 1)),
              new Execution(threads, executor, progress)));
    }
  }
}
