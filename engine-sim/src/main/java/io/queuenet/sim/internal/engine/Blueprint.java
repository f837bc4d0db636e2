package io.queuenet.sim.internal.engine;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.ProductForm;
import io.queuenet.sim.internal.paths.Lengths;
import io.queuenet.sim.internal.paths.Nesting;
import io.queuenet.sim.internal.paths.Paths;
import io.queuenet.sim.internal.paths.Step;
import io.queuenet.sim.internal.start.Starts;
import io.queuenet.sim.internal.statistics.Columns;
import java.util.Arrays;
import java.util.List;

/**
 * What all replications of one network share.
 *
 * @param plain whether the network has only features that the product-form solvers know
 */
public record Blueprint(
    FlatNetwork network,
    boolean plain,
    boolean productForm,
    List<Step> steps,
    Nesting nesting,
    Starts starts,
    Columns columns) {

  public static Blueprint of(Flows flows) {
    FlatNetwork network = flows.network();
    boolean plain = isPlain(network);
    List<Step> steps = Paths.of(flows);
    Nesting nesting = new Nesting(network, steps);
    Lengths.check(network, steps, nesting);
    boolean productForm = plain && ProductForm.obstacle(flows).isEmpty();
    Starts starts = new Starts(network, steps, nesting, productForm);
    return new Blueprint(
        network, plain, productForm, steps, nesting, starts, new Columns(flows, plain));
  }

  public static boolean isPlain(FlatNetwork network) {
    return ProductForm.SUPPORT.accepts(network);
  }

  /** Returns the replicas of all stations together. */
  public double replicas() {
    return Arrays.stream(network.stations().get(Attribute.REPLICAS)).sum();
  }

  /** Returns the steps and further replicas: what a pass over a replication has to visit. */
  public long size() {
    return steps.size() + (long) replicas() - network.stations().count();
  }

  /** Returns about how much memory a replication begins with. */
  public double bytes() {
    return (plain ? 1 : 2) * (100.0 * steps.size() + 200.0 * replicas())
        + bytesPerCustomer() * starts.mostCustomers();
  }

  int bytesPerCustomer() {
    return plain ? Customers.BYTES_EACH : Tasks.SYSTEM_BYTES_EACH;
  }
}
