package io.queuenet.sim;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Budget;
import io.queuenet.internal.Execution;
import io.queuenet.internal.Range;
import io.queuenet.internal.Text;
import io.queuenet.model.Network;
import io.queuenet.sim.internal.Experiment;
import io.queuenet.sim.internal.Settings;
import java.time.Duration;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the steady state of any network by discrete-event simulation. Immutable and safe to
 * share between threads.
 *
 * <pre>{@code
 * SimulationResult run = Simulator.builder().seed(7).precision(0.01).build().simulate(network);
 * double[] customers = run.estimate().values(Measure.CUSTOMERS);
 * double[] plusOrMinus = run.halfWidths(Measure.CUSTOMERS);
 * }</pre>
 *
 * <p><b>Method.</b> 16 independent replications advance together, and the first 6% to 13% of each
 * is dropped as warm-up. Intervals are Student's t across the replications. Above some 20,000
 * stations and customers there are 4, which drop up to 25%. The same seed gives the same result at
 * any thread count, unless the time limit ends the run. An event costs O(log stations).
 *
 * <p><b>Starts.</b> An open product-form network starts in a draw from its steady state. Where a
 * station can thrash, or a preemptive stack can bury open customers under closed ones, half of the
 * replications start congested. The precision is not reached while the two halves disagree.
 *
 * <p><b>Comparing scenarios.</b> Networks that differ in servers, times, rates or populations share
 * their random numbers if they are run with the same {@linkplain Builder#seed seed} and {@linkplain
 * Builder#events events}, so a small difference is usually far more precise than either estimate.
 *
 * <p><b>What is assumed where the model is silent.</b>
 *
 * <ul>
 *   <li>A time is constant at SCV 0, gamma below 1, exponential at 1, and two-phase
 *       hyperexponential with balanced means above 1. Think times are exponential.
 *   <li>A class given by visits that sum to V draws each station in proportion to its visits, and
 *       leaves or ends its cycle after each visit with probability 1/V. If V is below 1, it makes
 *       one visit with probability V. Give a route or routing where the order matters.
 *   <li>A flow multiplier releases whole customers as evenly as it can, and each is routed on its
 *       own. The time end to end follows one of them.
 *   <li>A {@code variabilityFactor} is ignored, with a warning.
 *   <li>A customer stays on its server while it is blocked, also across the ends and starts of
 *       operations. One who has no server, after a fork, a join or a wait for a resource, waits for
 *       its place at no station. The manual's page on methods has all such rules.
 * </ul>
 */
public final class Simulator {
  private final Settings settings;

  private Simulator(Settings settings) {
    this.settings = settings;
  }

  /** Returns a simulator with seed 1, precision 0.01, a time limit of 20 s and one thread. */
  public static Simulator create() {
    return builder().build();
  }

  /** Starts a simulator with other options than {@link #create}'s. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Simulates a network until its precision, its time limit or its events are reached.
   *
   * @throws io.queuenet.error.UnstableException if a station or a resource is overloaded, the
   *     network deadlocks, or the simulated queues keep growing
   * @throws InvalidModelException if the network's flows are not defined
   * @throws io.queuenet.error.TooLargeException if the run does not fit in the heap, or an
   *     operation makes too many calls
   * @throws io.queuenet.error.SolveInterruptedException if the thread is interrupted
   */
  public SimulationResult simulate(Network network) {
    return Experiment.run(network, settings);
  }

  /** The options of a simulator. A bad value throws {@link InvalidModelException} at once. */
  public static final class Builder {
    private static final double DEFAULT_PRECISION = 0.01;

    private long seed = 1;
    private OptionalDouble precision = OptionalDouble.empty();
    private OptionalDouble seconds = OptionalDouble.empty();
    private OptionalLong events = OptionalLong.empty();
    private double[] percentiles = {};
    private int threads = 1;
    private @Nullable Executor executor;
    private DoubleConsumer progress = done -> {};

    private Builder() {}

    /** Sets the seed of the random numbers. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /**
     * Sets the half-width to stop at, as a share of the estimate, for every station's customers and
     * every class's throughput and response time. A station or class with a share s of all visits
     * below 0.1 is allowed sqrt(0.1 / s) times as much, at most 10 times, so that the cost does not
     * grow with the network. Halving the precision takes four times as long.
     */
    public Builder precision(double share) {
      precision = OptionalDouble.of(Range.FRACTION.require("precision", share));
      return this;
    }

    /** Sets the time after which the run ends with what it has. */
    public Builder timeLimit(Duration limit) {
      double value = (double) limit.getSeconds() + limit.getNano() / 1e9;
      seconds = OptionalDouble.of(Range.POSITIVE.require("timeLimit", value));
      return this;
    }

    /**
     * Sets the most events to simulate, at least 10,000: a stop that, unlike the time limit, is
     * repeatable. A precision or time limit then ends the run earlier only if it is set too.
     */
    public Builder events(long count) {
      events = OptionalLong.of(Settings.requireBudget(count));
      return this;
    }

    /**
     * Asks for percentiles, each above 0 and below 100, of the waits and end-to-end times. They
     * come from histograms with buckets at most 1.6% wide, and have no intervals.
     */
    public Builder percentiles(double... percents) {
      double[] copy = percents.clone();
      for (double percent : copy) {
        if (!(percent > 0 && percent < 100)) {
          throw new InvalidModelException(
              "percentiles", "must be above 0 and below 100, not " + Text.number(percent));
        }
      }
      percentiles = copy;
      return this;
    }

    /** Sets how many threads may work at once, the calling one included. Up to 16 are of use. */
    public Builder threads(int count) {
      Range.POSITIVE_COUNT.require("threads", count);
      threads = count;
      return this;
    }

    /** Sets where the {@link #threads} beyond the calling one come from. Default: new ones. */
    public Builder executor(Executor executor) {
      this.executor = Objects.requireNonNull(executor, "executor");
      return this;
    }

    /** Sets a listener that hears the share done, rising from 0 to 1, on the calling thread. */
    public Builder progress(DoubleConsumer listener) {
      progress = Objects.requireNonNull(listener, "listener");
      return this;
    }

    /** Returns the simulator. The builder stays usable. */
    public Simulator build() {
      return new Simulator(
          new Settings(
              seed,
              precision.orElse(DEFAULT_PRECISION),
              precision.isPresent() || events.isEmpty(),
              events.orElse(Long.MAX_VALUE),
              seconds.orElse(
                  events.isEmpty() ? Budget.SIMULATION_SECONDS : Double.POSITIVE_INFINITY),
              percentiles,
              new Execution(threads, executor, progress)));
    }
  }
}
