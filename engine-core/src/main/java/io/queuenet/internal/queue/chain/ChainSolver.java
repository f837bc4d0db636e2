package io.queuenet.internal.queue.chain;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.queue.model.BatchSize;
import io.queuenet.internal.queue.model.Batches;
import io.queuenet.internal.queue.model.Order;
import io.queuenet.internal.queue.model.QueueModel;
import io.queuenet.internal.queue.result.Means;
import io.queuenet.internal.queue.result.Profile;
import io.queuenet.internal.queue.result.Solution;
import io.queuenet.internal.queue.result.Waits;
import io.queuenet.internal.time.Time;
import io.queuenet.result.TimeDistribution;

/**
 * Queues with phases, batches and any buffer, by {@link FiniteChain} and {@link Stretch}. The means
 * keep about ten digits; probabilities below 1e-50 do not keep theirs.
 */
public final class ChainSolver {
  /** With more pairs of phases than this, a clock is cheaper. */
  private static final int FEW_PHASES = 32;

  /** The states to a level that an approximation by phases may use. */
  private static final int APPROXIMATING_STATES = 120;

  /** A clock makes a state about as costly as this many. */
  private static final int CLOCK_WEIGHT = 3;

  /** An approximate wait takes a constant service as this many exponential stages. */
  private static final int MOST_STAGES = 1000;

  private ChainSolver() {}

  /** Tells whether at most one time is not made of phases, and a clock can keep that one. */
  public static boolean isExact(QueueModel model) {
    return Phases.fitExactly(model.serviceScv())
        || (model.servers() == 1 && Phases.fitExactly(model.arrivalScv()));
  }

  /** Returns the SCV nearest to the service's that an affordable number of phases can match. */
  public static double affordableScv(QueueModel model) {
    double weight = model.arrivalScv() == 1 ? 1 : model.arrivalScv() > 1 ? 2 : CLOCK_WEIGHT;
    double sizes = model.isUnlimited() || model.batches().full() ? 1 : model.batches().served();
    int phases = 1;
    while (phases < FEW_PHASES
        && weight
                * model.batches().reach()
                * Dynamics.arrangements(model.servers(), sizes * (phases + 1))
            <= APPROXIMATING_STATES) {
      phases++;
    }
    return Math.max(model.serviceScv(), 1.0 / phases);
  }

  /** Solves a queue, with a mixture of Erlang times for its service unless {@link #isExact}. */
  public static Solution.Builder solve(QueueModel model) {
    return Groups.fit(model) ? Groups.solve(model) : solveUngrouped(model);
  }

  private static Solution.Builder solveUngrouped(QueueModel model) {
    boolean sized = !model.isUnlimited() || model.batches().served() == 1;
    Stretch<FiniteChain> stretch = stretch(model, sized);
    FiniteChain chain = stretch.solved();
    Profile levels = stretch.levels();
    Dynamics dynamics = chain.dynamics();
    BatchSize batch = model.batches().arriving();
    double[] admitted =
        chain.flowByLevel(state -> batch.expect(size -> dynamics.admitted(state, size)));
    double[] lost =
        chain.flowByLevel(state -> batch.expect(size -> size - dynamics.admitted(state, size)));
    double[] delayed =
        chain.flowByLevel(
            state -> batch.expect(size -> dynamics.delayed(state, dynamics.admitted(state, size))));
    double[] busy = chain.meanByLevel(State::busyServers);
    double[] waiting = chain.meanByLevel(State::waiting);
    double joining = levels.expect(level -> admitted[level]);
    double losing = levels.expect(level -> lost[level]);
    double throughput = model.isUnlimited() ? model.offeredRate() : joining / model.serviceTime();
    Means means =
        Means.of(
            throughput,
            model.serviceTime(),
            levels.expect(level -> busy[level]) / model.servers(),
            levels.expect(level -> waiting[level] + (levels.position(level) - level)) / throughput,
            losing / (losing + joining),
            levels.expect(level -> delayed[level]) / joining);
    Profile seen = levels.times(level -> admitted[level]);
    Solution.Builder result =
        new Solution.Builder("markov-chain", means).states(() -> sized ? levels : states(model));
    if (!model.hasWaitingRoom() && !model.batches().full()) {
      return result.waitingTimeDistribution(() -> Time.NONE);
    }
    return model.order() == Order.FCFS && !model.batches().full()
        ? result.waitingTimeDistribution(() -> wait(model, means, sized, levels, seen))
        : result;
  }

  public static Profile states(QueueModel model) {
    return stretch(model, true).levels();
  }

  private static Stretch<FiniteChain> stretch(QueueModel model, boolean sized) {
    Batches batches = model.batches();
    long base = (long) model.servers() * (sized ? batches.served() : 1);
    Dynamics.Clock clock = clock(model);
    return Stretch.of(
        model, base, batches.reach(), top -> chain(model, clock, sized, top), FiniteChain::logs);
  }

  private static FiniteChain chain(QueueModel model, Dynamics.Clock clock, boolean sized, int top) {
    Batches batches = model.batches();
    double levels = (double) top / batches.period();
    StateSpace.requireRoom(levels, levels * batches.arriving().sizes().length);
    ChainLimit.require(0, levels * Math.min(top, batches.reach()) / batches.period());
    return new FiniteChain(Dynamics.of(model, clock, sized, top));
  }

  private static Dynamics.Clock clock(QueueModel model) {
    double arrivals = exactPhases(model.arrivalScv());
    double service = exactPhases(model.serviceScv());
    if (!isExact(model)) {
      return arrivalClock(model);
    }
    if (arrivals * service <= FEW_PHASES) {
      return Dynamics.Clock.NONE;
    }
    return model.servers() == 1 && service > arrivals
        ? Dynamics.Clock.SERVICE
        : arrivalClock(model);
  }

  private static Dynamics.Clock arrivalClock(QueueModel model) {
    return model.arrivalScv() < 1 ? Dynamics.Clock.ARRIVALS : Dynamics.Clock.NONE;
  }

  private static double exactPhases(double scv) {
    return Phases.fitExactly(scv) ? Phases.needed(scv) : Double.POSITIVE_INFINITY;
  }

  /** Returns the wait under FCFS at a queue without a limit or service batches. */
  public static TimeDistribution wait(QueueModel model, Means means) {
    try {
      return solve(model).build().waitingTimeDistribution().orElseThrow();
    } catch (TooLargeException tooLarge) {
      return Waits.fitted(means, 1);
    }
  }

  private static TimeDistribution wait(
      QueueModel model, Means means, boolean sized, Profile levels, Profile seen) {
    int free = model.servers() - 1;
    if (model.serviceScv() == 1 && !model.batches().any()) {
      return Waits.ofStages(seen, free, model.servers() / model.serviceTime());
    }
    if (!Phases.fitExactly(model.serviceScv())) {
      return fitted(model, means, seen);
    }
    try {
      int top = TaggedWait.highestLevel(model, levels);
      return TaggedWait.of(chain(model, arrivalClock(model), sized, top));
    } catch (TooLargeException tooLarge) {
      return fitted(model, means, seen);
    }
  }

  /** Takes the spread of a wait to be that of as many services as there are customers ahead. */
  private static TimeDistribution fitted(QueueModel model, Means means, Profile seen) {
    int free = model.servers() - 1;
    if (!model.batches().any() && model.serviceScv() < 1) {
      int stages = (int) Math.min(MOST_STAGES, Math.rint(1 / model.serviceScv()));
      return Waits.ofCustomers(seen, free, stages, means.waitingTime());
    }
    double mean = seen.excess(free);
    double squares =
        seen.excessVariance(free) + mean * mean + mean * Math.max(model.serviceScv(), 1 / 3.0);
    double scv = squares * seen.probabilityAbove(free) / mean / mean - 1;
    return Waits.fitted(means, scv > 0 && Double.isFinite(scv) ? scv : 1);
  }
}
