package io.queuenet.result;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Network;
import io.queuenet.model.Warning;
import java.util.List;
import java.util.Optional;

/**
 * The steady-state means of a network. All are finite, and in the network's time unit.
 *
 * <p>Instances are immutable and safe to share between threads. Only queuenet implements the
 * interfaces of this package, and they may gain methods.
 */
public interface Result {
  /** Returns the network that was solved. */
  Network network();

  /** Returns the name of the method that gave the numbers, such as {@code jackson}. */
  String method();

  /** Tells whether theory makes the numbers exact for this very model. */
  boolean exact();

  /** Returns what the reader should know before trusting the numbers. */
  List<String> warnings();

  /** Returns {@link #warnings} with a stable code and the stations concerned. */
  List<Warning> codedWarnings();

  /** Returns the station or resource nearest its limit; nothing if only delays have any work. */
  Optional<String> bottleneck();

  /** Returns how an iterative method ended. */
  Optional<Convergence> convergence();

  /** Returns the stations in the network's order. Each is made when it is asked for. */
  List<StationResult> stations();

  /** Returns the classes, end to end, in the network's order. */
  List<ClassResult> classes();

  /** Returns the operations in the network's order. */
  List<OperationResult> operations();

  /** Returns the resources in the network's order. */
  List<ResourceResult> resources();

  /** Returns a new array with one measure of every station, by index. */
  double[] values(Measure measure);

  /** Returns a new array with one class's mean customers at every station, by index. */
  double[] classCustomers(int classIndex);

  /** Returns one station by name. */
  default StationResult station(String name) {
    return stations().get(network().stationIndex(name));
  }

  /** Returns one class, end to end, by name. */
  default ClassResult customerClass(String name) {
    return classes().get(network().classIndex(name));
  }

  /** Returns one operation by name. */
  default OperationResult operation(String name) {
    return operations()
        .get(FlatNetwork.of(network()).operations().names().require("operation", name));
  }

  /** Returns one resource by name. */
  default ResourceResult resource(String name) {
    return resources().get(FlatNetwork.of(network()).resources().names().require("resource", name));
  }

  /** How an iterative method ended. */
  interface Convergence {
    /** Returns the number of iterations made. */
    int iterations();

    /** Returns how far the final values are from satisfying the method's equations. */
    double residual();
  }
}
