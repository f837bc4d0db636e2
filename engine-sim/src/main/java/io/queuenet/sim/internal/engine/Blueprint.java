package io.queuenet.sim.internal.engine;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.sim.internal.paths.Paths;
import io.queuenet.sim.internal.paths.Start;
import io.queuenet.sim.internal.paths.Step;
import io.queuenet.sim.internal.statistics.Columns;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;

/**
 * What all replications of one network share.
 *
 * @param start by step, the mean customers to begin with
 */
public record Blueprint(FlatNetwork network, List<Step> steps, double[] start, Columns columns) {

  public static Blueprint of(Flows flows) {
    FlatNetwork network = flows.network();
    List<Step> steps = Paths.of(flows);
    requireTimedCycles(network, steps);
    return new Blueprint(network, steps, Start.customers(network, steps), new Columns(flows));
  }

  /** Returns about how many customers a replication begins with. */
  public double customers() {
    return Arrays.stream(start).sum();
  }

  /** Returns about how much memory a replication begins with. */
  public double bytes() {
    return 100.0 * steps.size()
        + 200.0 * network.stations().count()
        + Customers.BYTES_EACH * customers();
  }

  /**
   * Returns the step of each customer to begin with. Systematic sampling keeps each chain's total.
   * The order is random, since a long queue can keep it for ages, and replications that shared it
   * would agree on a wrong answer.
   */
  int[] drawStart(UniformRandomProvider random) {
    double[] carried = new double[network.chains().size()];
    Arrays.setAll(carried, unused -> 0.01 + 0.98 * random.nextDouble());
    IntStream.Builder placed = IntStream.builder();
    for (int index = 0; index < start.length; index++) {
      int chain = network.classes().get(steps.get(index).classIndex()).chain();
      for (carried[chain] += start[index]; carried[chain] >= 1; carried[chain]--) {
        placed.add(index);
      }
    }
    return ArraySampler.shuffle(random, placed.build().toArray());
  }

  private static void requireTimedCycles(FlatNetwork network, List<Step> steps) {
    double[] cycle = new double[network.chains().size()];
    for (Step step : steps) {
      cycle[network.classes().get(step.classIndex()).chain()] += step.rate() * step.mean();
    }
    for (int index = 0; index < cycle.length; index++) {
      Chain chain = network.chains().get(index);
      if (network.population(chain) > 0 && cycle[index] == 0) {
        throw new InvalidModelException(
            "classes." + network.classNames().get(chain.leadClass()),
            "a cycle takes no time, so its throughput would be infinite");
      }
    }
  }
}
