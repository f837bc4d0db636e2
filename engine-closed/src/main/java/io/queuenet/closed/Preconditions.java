package io.queuenet.closed;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.TooLargeException;
import io.queuenet.internal.method.Classical;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.ProductForm;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.model.Network;
import java.util.Optional;

/** The refusals that this package's analyses share. */
final class Preconditions {
  private Preconditions() {}

  /** Returns the flows of a closed network in product form; {@code subject} is a plural noun. */
  static Flows closedProductForm(Network network, String subject) {
    FlatNetwork flat = FlatNetwork.of(network);
    for (Chain chain : flat.chains()) {
      if (!chain.closed()) {
        throw new InvalidModelException(
            place(flat, chain), "is open, but " + subject + " need a closed network");
      }
    }
    Classical.MIXED.require(flat, subject, "use a Solver");
    Flows flows = FlowSolver.solve(flat);
    Optional<String> obstacle = ProductForm.obstacle(flows);
    if (obstacle.isPresent()) {
      throw new InvalidModelException("", subject + " need product form, but " + obstacle.get());
    }
    return flows;
  }

  /** The same, for a network with one class or with classes joined by switches. */
  static Flows singleChain(Network network, String subject) {
    Flows flows = closedProductForm(network, subject);
    FlatNetwork flat = flows.network();
    if (flat.chains().size() > 1) {
      throw new InvalidModelException(
          place(flat, flat.chains().get(1)),
          "has a population of its own, but " + subject + " need a single closed class");
    }
    return flows;
  }

  static double finite(double value) {
    if (!Double.isFinite(value)) {
      throw new TooLargeException(
          "the results are beyond the range of a double; state the model in another time unit");
    }
    return value;
  }

  private static String place(FlatNetwork network, Chain chain) {
    return "classes." + network.classNames().get(chain.leadClass());
  }
}
