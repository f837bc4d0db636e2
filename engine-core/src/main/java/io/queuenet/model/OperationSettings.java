package io.queuenet.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One operation of a {@link Network}, as {@link OperationBuilder} describes it. A body that it does
 * not have is empty. Only queuenet implements this interface, and it may gain methods.
 */
public interface OperationSettings {
  /** Returns the operation's name. */
  String name();

  /** Returns the station, if the operation is one visit. */
  Optional<String> station();

  /** Returns that visit's own mean service time, if it has one. */
  OptionalDouble serviceTime();

  /** Returns that visit's own service SCV, if it has one. */
  OptionalDouble serviceScv();

  /** Returns what it goes through, in order. */
  List<String> route();

  /** Returns the mean visits each time it runs. */
  Map<String, Double> visits();

  /** Returns where its routing begins. */
  Optional<String> entry();

  /** Returns the chances of the moves from a station or an operation. */
  Map<String, Double> routing(String from);

  /** Returns how that row picks among its targets. */
  Balancing balancing(String from);

  /** Returns the entries that it may start at once. */
  List<String> parallel();

  /** Returns how many of those it starts; 0 unless it is parallel. */
  int choose();

  /** Returns how many branches it waits for; 0 unless it is parallel. */
  int waitFor();

  /** Returns the resource that it holds. */
  Optional<String> hold();
}
