package io.queuenet.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * One class of a {@link Network}, as {@link ClassBuilder} describes it. A path that the class is
 * not given by is empty. Maps are unmodifiable, keep the stations' order and leave out zeros;
 * arrays are new, and indexed by station, so they and the matrix are refused for a class that uses
 * operations. Only queuenet implements this interface, and it may gain methods.
 */
public interface ClassSettings {
  /** Returns the class's name. */
  String name();

  /** Returns the total rate of arrivals from outside; 0 unless the class is open. */
  double arrivalRate();

  /** Returns where a routed class's customers arrive from outside, and at what rates. */
  Map<String, Double> arrivals();

  /** Returns the class's own SCV of the times between outside arrivals. */
  double arrivalScv();

  /** Returns the SCV that applies to the outside arrivals at a station. */
  double arrivalScv(String station);

  /** Returns the number of customers, if the class is closed. */
  OptionalInt population();

  /** Returns the mean time that a customer spends away in each cycle; 0 unless closed. */
  double thinkTime();

  /** Returns the station that a routed closed class visits once per cycle. */
  Optional<String> reference();

  /** Returns the mean visits to each station, if the class is given by visits. */
  Map<String, Double> visits();

  /** Returns the stations in order, if the class is given by a route. */
  List<String> route();

  /** Returns the chances of the moves from a station that keep the class. */
  Map<String, Double> routing(String from);

  /** Returns how the moves from a station pick among their targets. */
  Balancing balancing(String from);

  /** Returns the level at stations with a priority discipline. */
  int priority();

  /** Returns all the moves that keep the class, as a matrix. */
  Routing routing();

  /** Returns the moves that change the class. */
  List<Switch> switches();

  /** Returns the class's mean service times as an array, with 0 where it never goes. */
  double[] serviceTimes();

  /** Returns {@link #arrivals} as an array. */
  double[] arrivalRates();

  /**
   * Returns the mean visits of a class given by visits or by a route, as an array. Those of a
   * routed class are a result and no setting, so they are all 0 here.
   */
  double[] visitCounts();

  /** A move that changes a customer's class. */
  interface Switch {
    /** Returns the station that the customer leaves. */
    String from();

    /** Returns the station that it goes to. */
    String to();

    /** Returns the class that it has there. */
    String newClass();

    /** Returns the chance of this move. */
    double probability();
  }
}
