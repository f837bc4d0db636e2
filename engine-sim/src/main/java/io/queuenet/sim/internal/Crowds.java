package io.queuenet.sim.internal;

import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Operations;
import io.queuenet.sim.internal.engine.Blueprint;
import io.queuenet.sim.internal.paths.Step;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Bounds the customers that can be at some steps together, by populations and by resources. */
final class Crowds {
  /** A population or a pool. The steps that have the same one share its size. */
  private static final class Limit {
    final double size;

    Limit(double size) {
      this.size = size;
    }
  }

  private final Operations operations;
  private final Limit[] byStep;

  /** Takes only the resources that {@code limiting} accepts as limits. */
  Crowds(Blueprint blueprint, IntPredicate limiting) {
    FlatNetwork network = blueprint.network();
    List<Step> steps = blueprint.steps();
    operations = network.operations();
    Limit[] pools = new Limit[network.resources().count()];
    Arrays.setAll(pools, at -> new Limit(network.resources().units(at)));
    Map<Integer, Limit> populations = new HashMap<>();
    for (Chain chain : network.chains()) {
      double size = chain.closed() ? network.population(chain) : Double.POSITIVE_INFINITY;
      populations.put(chain.leadClass(), new Limit(size));
    }
    Limit nobody = new Limit(0);
    byStep = new Limit[steps.size()];
    Arrays.fill(byStep, nobody);
    Limit within = nobody;
    for (int index = 0; index < steps.size(); index++) {
      Step step = steps.get(index);
      if (step.startsOperation()) {
        int hold = blueprint.nesting().hold(step);
        within = byStep[index];
        within = hold >= 0 && limiting.test(hold) ? tighter(within, pools[hold]) : within;
        within = step.kind() == Step.Kind.FORK ? forked(within, step.subject()) : within;
      } else if (step.rate() > 0) {
        int chain = network.chainOf(step.classIndex()).leadClass();
        Limit limit =
            blueprint.nesting().above(index) < 0 ? populations.getOrDefault(chain, nobody) : within;
        for (int region : blueprint.nesting().regions(step)) {
          limit = limiting.test(region) ? tighter(limit, pools[region]) : limit;
        }
        byStep[index] = limit;
        if (step.kind() == Step.Kind.CALL) {
          byStep[step.subject()] = together(byStep[step.subject()], limit);
        }
      }
    }
  }

  private static Limit tighter(Limit one, Limit other) {
    return other.size < one.size ? other : one;
  }

  private static Limit together(Limit one, Limit other) {
    return one.size == 0 || one == other ? other : new Limit(one.size + other.size);
  }

  /** Nothing limits the branches that nobody waits for. */
  private Limit forked(Limit requests, int operation) {
    int branches = operations.branches(operation);
    boolean joined = operations.waitFor(operation) == branches;
    return new Limit(joined ? requests.size * branches : Double.POSITIVE_INFINITY);
  }

  /** Returns an upper bound on the customers at some steps; at a start, on those who call it. */
  double mostAt(IntStream steps) {
    return steps.mapToObj(step -> byStep[step]).distinct().mapToDouble(limit -> limit.size).sum();
  }
}
