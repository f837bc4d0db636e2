package io.queuenet.qna;

import io.queuenet.internal.Execution;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.open.Jackson;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.model.StationBuilder;
import io.queuenet.qna.internal.twomoment.Qna;
import io.queuenet.qna.internal.twomoment.Variant;
import io.queuenet.result.Result;
import java.util.function.Consumer;

/** Results for the tests of distributions. */
final class Solved {
  private Solved() {}

  static Result byQna(Network network) {
    return Qna.solve(flows(network), Variant.QNA, Execution.SERIAL);
  }

  static Result byJackson(Network network) {
    return Jackson.solve(flows(network));
  }

  static Distributions times(NetworkBuilder builder) {
    return Distributions.of(byQna(builder.build()));
  }

  /** Returns a network of the one station {@code a}. */
  static NetworkBuilder lone(double rate, double arrivalScv, Consumer<StationBuilder> station) {
    return Network.builder()
        .station("a", station)
        .customerClass("jobs", c -> c.arrivals("a", rate).arrivalScv(arrivalScv));
  }

  private static Flows flows(Network network) {
    return FlowSolver.solve(FlatNetwork.of(network));
  }
}
