package io.queuenet.sim.internal.paths;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.traffic.OfferedWork;
import io.queuenet.sim.internal.paths.Step.Kind;
import java.util.BitSet;
import java.util.List;

/** Refuses operations that are too long to simulate, and cycles that take no time. */
public final class Lengths {
  /** A run could not finish enough longer operations to say anything about them. */
  private static final double MOST_STEPS = 1e7;

  private static final double MOST_AT_ONCE = 1e5;

  private Lengths() {}

  public static void check(FlatNetwork network, List<Step> steps, Nesting nesting) {
    double[] length = new double[network.operations().count() > 0 ? steps.size() : 0];
    BitSet timed = new BitSet();
    BitSet timedChains = new BitSet();
    for (int index = steps.size() - 1; index >= 0; index--) {
      Step step = steps.get(index);
      if (step.rate() == 0) {
        continue;
      }
      if (step.startsOperation()) {
        requireShort(network, step, length[index]);
        if (step.kind() == Kind.FORK && network.operations().waitFor(step.subject()) == 0) {
          timed.clear(index);
        }
        continue;
      }
      int start = nesting.above(index);
      boolean takesTime =
          switch (step.kind()) {
            case CALL -> timed.get(step.subject());
            case VISIT ->
                OfferedWork.occupation(network.stations(), step.subject(), step.mean()) > 0;
            default -> step.mean() > 0;
          };
      if (start >= 0) {
        double inner = step.kind() == Kind.CALL ? length[step.subject()] : 0;
        length[start] += step.rate() / steps.get(start).rate() * (1 + inner);
        timed.set(start, timed.get(start) || takesTime);
      } else if (takesTime) {
        timedChains.set(network.classes().get(step.classIndex()).chain());
      }
    }
    requireTimedCycles(network, timedChains);
    requireFewIdleCalls(network, steps);
  }

  /** A loop of operations that take no time would hold up the clock. */
  private static void requireFewIdleCalls(FlatNetwork network, List<Step> steps) {
    double[] events = new double[network.chains().size()];
    for (Step step : steps) {
      events[network.classes().get(step.classIndex()).chain()] += step.mean() > 0 ? step.rate() : 0;
    }
    for (Step step : steps) {
      double chainEvents = events[network.classes().get(step.classIndex()).chain()];
      if (step.startsOperation() && chainEvents > 0 && step.rate() > MOST_AT_ONCE * chainEvents) {
        throw new TooLargeException(
            "operation '"
                + network.operationNames().get(step.subject())
                + "' runs more than "
                + Text.number(MOST_AT_ONCE)
                + " times for each step that takes time, which is too many to simulate");
      }
    }
  }

  private static void requireShort(FlatNetwork network, Step start, double length) {
    if (!(length <= MOST_STEPS)) {
      throw new TooLargeException(
          "one run of operation '"
              + network.operationNames().get(start.subject())
              + "' makes more than "
              + Text.number(MOST_STEPS)
              + " calls, which is too many to simulate; merge repeated calls into longer steps");
    }
  }

  private static void requireTimedCycles(FlatNetwork network, BitSet timedChains) {
    for (int index = 0; index < network.chains().size(); index++) {
      Chain chain = network.chains().get(index);
      if (network.population(chain) > 0 && !timedChains.get(index)) {
        throw new InvalidModelException(
            "classes." + network.classNames().get(chain.leadClass()),
            "a cycle takes no time, so its throughput would be infinite");
      }
    }
  }
}
