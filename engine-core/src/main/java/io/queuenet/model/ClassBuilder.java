package io.queuenet.model;

import io.queuenet.internal.draft.ClassDraft;
import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.model.Attribute;

/**
 * The settings of one class of customers. Values are checked by {@link NetworkBuilder#build()}.
 *
 * <ul>
 *   <li>Open, routed: {@link #arrivals} and {@link #routing}.
 *   <li>Open, not routed: {@link #arrivalRate} with {@link #visits} or {@link #route}.
 *   <li>Closed: {@link #population} with {@link #visits}, {@link #route} or {@link #routing}.
 *   <li>Only switched into: {@link #routing} alone.
 * </ul>
 *
 * <p>An {@linkplain OperationBuilder operation} may stand wherever a station may.
 */
public final class ClassBuilder {
  private final NetworkDraft network;
  private final ClassDraft draft;
  private final SingleCalls calls;

  ClassBuilder(NetworkDraft network, ClassDraft draft) {
    this.network = network;
    this.draft = draft;
    this.calls = new SingleCalls(network, "class", draft.name());
  }

  /** Lets customers arrive from outside at a station. */
  public ClassBuilder arrivals(String station, double rate) {
    draft.set(Attribute.ARRIVALS, network.stationSymbol(station), rate);
    return this;
  }

  /** Sets the arrival rate of a class given by visits or a route. */
  public ClassBuilder arrivalRate(double rate) {
    draft.set(Attribute.ARRIVAL_RATE, rate);
    return this;
  }

  /** Sets the SCV of the times between outside arrivals. Default 1, Poisson. */
  public ClassBuilder arrivalScv(double scv) {
    draft.set(Attribute.ARRIVAL_SCV, scv);
    return this;
  }

  /** Sets the SCV of the outside arrivals at one station, in place of the class's own. */
  public ClassBuilder arrivalScv(String station, double scv) {
    draft.set(Attribute.ARRIVAL_SCV, network.stationSymbol(station), scv);
    return this;
  }

  /** Makes the class closed, with this many customers. */
  public ClassBuilder population(int customers) {
    draft.set(Attribute.POPULATION, customers);
    return this;
  }

  /** Sets the mean time that a closed class's customer spends away in each cycle. Default 0. */
  public ClassBuilder thinkTime(double time) {
    draft.set(Attribute.THINK_TIME, time);
    return this;
  }

  /** Names the station that a routed closed class visits once per cycle. Default: its first. */
  public ClassBuilder reference(String station) {
    draft.reference(network.stationSymbol(station));
    return this;
  }

  /** Sets the mean number of visits to a station, per customer or per cycle. */
  public ClassBuilder visits(String station, double visits) {
    draft.set(Attribute.VISITS, network.stationSymbol(station), visits);
    return this;
  }

  /**
   * Sets the stations that every customer visits, in order. Repeats are allowed. A second call
   * replaces the first, with a warning.
   */
  public ClassBuilder route(String... stations) {
    calls.noteList("a route");
    draft.route(network.symbols(stations));
    return this;
  }

  /** Sets the chance of a move. What a station's moves lack of 1 leaves the network. */
  public ClassBuilder routing(String from, String to, double probability) {
    draft.routing(network.stationSymbol(from), network.stationSymbol(to), probability);
    return this;
  }

  /**
   * Sets the chance of a move that also changes the class. It counts among {@code from}'s moves.
   */
  public ClassBuilder switches(String from, String to, String newClass, double probability) {
    draft.switches(network.stationSymbol(from), network.stationSymbol(to), newClass, probability);
    return this;
  }

  /** Lets the moves from a station pick among their targets by a policy, and not by chance. */
  public ClassBuilder balancing(String from, Balancing policy) {
    draft.set(Attribute.ROW_BALANCING, network.stationSymbol(from), policy);
    return this;
  }

  /** Sets the level at stations with a priority discipline. Smaller goes first. Default 0. */
  public ClassBuilder priority(int level) {
    draft.set(Attribute.PRIORITY, level);
    return this;
  }
}
