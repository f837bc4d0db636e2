package io.queuenet.model;

import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.model.FlatNetwork;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * A validated queueing network: stations, and classes of customers that move among them.
 *
 * <p>Instances are immutable and safe to share between threads. Stations and classes keep the order
 * in which they were declared, and that order gives their indices. Only queuenet implements this
 * interface, and it may gain methods.
 */
public interface Network {
  /** The server count of a pure delay, where nobody waits. */
  int INFINITE_SERVERS = Integer.MAX_VALUE;

  /** The capacity of a station or a resource that is never full. */
  int UNLIMITED = Integer.MAX_VALUE;

  /** Starts a network whose stations and classes have names. */
  static NetworkBuilder builder() {
    return new NetworkBuilder(new NetworkDraft());
  }

  /**
   * Starts a network given as arrays, with no object or string per station.
   *
   * @param serviceTimes each station's mean service time per visit; copied
   */
  static ArrayBuilder fromArrays(double[] serviceTimes) {
    return new ArrayBuilder(serviceTimes);
  }

  /** Returns the model's title, if it has one. */
  Optional<String> name();

  /** Returns the unit of all times, rates and results, if the model states one. */
  Optional<TimeUnit> timeUnit();

  /** Returns the stations' names, in index order. */
  List<String> stationNames();

  /** Returns the classes' names, in index order. */
  List<String> classNames();

  /**
   * Returns the index of a station.
   *
   * @throws io.queuenet.error.InvalidModelException if there is no such station
   */
  int stationIndex(String name);

  /**
   * Returns the index of a class.
   *
   * @throws io.queuenet.error.InvalidModelException if there is no such class
   */
  int classIndex(String name);

  /** Returns a station's server count, or {@link #INFINITE_SERVERS}. */
  int servers(int station);

  /** Returns a station's settings by index. */
  StationSettings station(int index);

  /** Returns a station's settings by name. */
  default StationSettings station(String name) {
    return station(stationIndex(name));
  }

  /** Returns a class's settings by index. */
  ClassSettings customerClass(int index);

  /** Returns a class's settings by name. */
  default ClassSettings customerClass(String name) {
    return customerClass(classIndex(name));
  }

  /** Returns the operations' names, in the order declared. */
  List<String> operationNames();

  /** Returns an operation's settings. */
  OperationSettings operation(String name);

  /** Returns the resources' names, in the order declared. */
  List<String> resourceNames();

  /** Returns a resource's settings. */
  ResourceSettings resource(String name);

  /**
   * Starts a changed copy. Naming a station, class, operation or resource of this network edits it,
   * and any other name adds one.
   *
   * <p>A setting replaces the one it repeats and any that it rules out; all others stay. So a
   * station's service time replaces its times by class, a route replaces visits, and several
   * servers replace a speedup. A routed class's {@code arrivalRate} scales its arrivals, and a
   * probability of 0 removes a move.
   */
  default NetworkBuilder toBuilder() {
    return new NetworkBuilder(NetworkDraft.editing(FlatNetwork.of(this)));
  }

  /** Returns what was adjusted or assumed on the way in. Every result repeats these. */
  List<String> warnings();

  /** Returns {@link #warnings} with a stable code and the stations concerned. */
  List<Warning> codedWarnings();
}
