package io.queuenet.qna.internal.dispersion;

import io.queuenet.internal.Execution;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.model.Network;
import io.queuenet.model.Routing;
import io.queuenet.result.Measure;
import java.util.Arrays;

/** The two methods, and a short way to state networks for them. */
enum Method {
  RQNA,
  DISPERSION;

  FlatResult solve(Network network) {
    Flows flows = FlowSolver.solve(FlatNetwork.of(network));
    return this == RQNA
        ? Rqna.solve(flows, Execution.SERIAL)
        : Dispersion.solve(flows, Execution.SERIAL);
  }

  double[] waiting(Network network) {
    return solve(network).values(Measure.WAITING);
  }

  static double[] list(double... values) {
    return values;
  }

  /**
   * Returns a line of equal pools fed at rate 1, whose last station sends a share back to the
   * first.
   */
  static Network line(
      double arrivalScv, double rework, int servers, double[] loads, double[] scvs) {
    int size = loads.length;
    int[] start = new int[size + 1];
    int[] target = new int[size];
    double[] probability = new double[size];
    Arrays.setAll(start, i -> i);
    Arrays.setAll(target, i -> (i + 1) % size);
    Arrays.setAll(probability, i -> i + 1 < size ? 1 : rework);
    double[] arrivals = new double[size];
    double[] arrivalScvs = new double[size];
    int[] counts = new int[size];
    arrivals[0] = 1;
    Arrays.fill(arrivalScvs, arrivalScv);
    Arrays.fill(counts, servers);
    return Network.fromArrays(Arrays.stream(loads).map(x -> x * servers * (1 - rework)).toArray())
        .servers(counts)
        .serviceScvs(scvs)
        .openClass(arrivals, arrivalScvs, Routing.ofRows(start, target, probability))
        .build();
  }
}
