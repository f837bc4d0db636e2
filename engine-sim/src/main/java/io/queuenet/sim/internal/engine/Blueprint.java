package io.queuenet.sim.internal.engine;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.ProductForm;
import io.queuenet.sim.internal.paths.Paths;
import io.queuenet.sim.internal.paths.Step;
import io.queuenet.sim.internal.start.Starts;
import io.queuenet.sim.internal.statistics.Columns;
import java.util.List;

/** What all replications of one network share. */
public record Blueprint(
    FlatNetwork network, boolean productForm, List<Step> steps, Starts starts, Columns columns) {

  public static Blueprint of(Flows flows) {
    FlatNetwork network = flows.network();
    List<Step> steps = Paths.of(flows);
    requireTimedCycles(network, steps);
    boolean productForm = ProductForm.obstacle(flows).isEmpty();
    Starts starts = new Starts(network, steps, productForm);
    return new Blueprint(network, productForm, steps, starts, new Columns(flows));
  }

  /** Returns about how much memory a replication begins with. */
  public double bytes() {
    return 100.0 * steps.size()
        + 200.0 * network.stations().count()
        + Customers.BYTES_EACH * starts.mostCustomers();
  }

  private static void requireTimedCycles(FlatNetwork network, List<Step> steps) {
    double[] cycle = new double[network.chains().size()];
    for (Step step : steps) {
      cycle[network.classes().get(step.classIndex()).chain()] += step.work();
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
