package io.queuenet.model;

import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.draft.OperationDraft;
import io.queuenet.internal.model.Attribute;

/**
 * The settings of one operation: a named piece of work that may stand wherever a station may. It
 * has one body, and may {@link #hold} a resource. Values are checked by {@link
 * NetworkBuilder#build()}.
 *
 * <ul>
 *   <li>One visit: {@link #station}, perhaps with a {@link #serviceTime} of its own.
 *   <li>One thing after another: {@link #route}, {@link #visits}, or {@link #entry} and {@link
 *       #routing}.
 *   <li>Several at once: {@link #parallel}.
 * </ul>
 */
public final class OperationBuilder {
  private final NetworkDraft network;
  private final OperationDraft draft;
  private final SingleCalls calls;

  OperationBuilder(NetworkDraft network, OperationDraft draft) {
    this.network = network;
    this.draft = draft;
    this.calls = new SingleCalls(network, "operation", draft.name());
  }

  /** Makes the operation one visit to a station. */
  public OperationBuilder station(String station) {
    draft.station(network.stationSymbol(station));
    return this;
  }

  /** Sets that visit's mean service time, in place of the station's. */
  public OperationBuilder serviceTime(double time) {
    draft.set(Attribute.STEP_TIME, time);
    return this;
  }

  /** Sets that visit's service SCV, in place of the station's. */
  public OperationBuilder serviceScv(double scv) {
    draft.set(Attribute.STEP_SCV, scv);
    return this;
  }

  /**
   * Sets the stations and operations to go through, in order. With none, the operation takes no
   * time and can serve as a balancer. A second call replaces the first, with a warning.
   */
  public OperationBuilder route(String... names) {
    calls.noteList("a route");
    draft.route(network.symbols(names));
    return this;
  }

  /** Sets the mean number of visits to a station or an operation, each time this one runs. */
  public OperationBuilder visits(String name, double visits) {
    draft.set(Attribute.VISITS, network.stationSymbol(name), visits);
    return this;
  }

  /** Names the station or operation at which the {@link #routing} begins. */
  public OperationBuilder entry(String name) {
    draft.entry(network.stationSymbol(name));
    return this;
  }

  /** Sets the chance of a move. What the moves from a place lack of 1 ends the operation. */
  public OperationBuilder routing(String from, String to, double probability) {
    draft.routing(network.stationSymbol(from), network.stationSymbol(to), probability);
    return this;
  }

  /** Lets a row of the routing pick among its targets by a policy, and not by chance. */
  public OperationBuilder balancing(String from, Balancing policy) {
    draft.set(Attribute.ROW_BALANCING, network.stationSymbol(from), policy);
    return this;
  }

  /**
   * Sets the stations and operations that are started at once. Repeats are allowed. A second call
   * replaces the first, with a warning.
   */
  public OperationBuilder parallel(String... names) {
    calls.noteList("a parallel");
    draft.parallel(network.symbols(names));
    return this;
  }

  /** Starts only so many different {@link #parallel} entries, picked at random. Default: all. */
  public OperationBuilder choose(int count) {
    draft.set(Attribute.CHOOSE, count);
    return this;
  }

  /**
   * Ends the operation when so many of its branches have ended; the rest run on. Default: all. With
   * 0 it does not wait.
   */
  public OperationBuilder waitFor(int count) {
    draft.set(Attribute.WAIT_FOR, count);
    return this;
  }

  /**
   * Makes the operation hold a unit of a resource from its start to its end. A second call replaces
   * the first, with a warning.
   */
  public OperationBuilder hold(String resource) {
    calls.note("a hold", "to hold a second resource, call an operation that holds it");
    draft.hold(resource);
    return this;
  }
}
