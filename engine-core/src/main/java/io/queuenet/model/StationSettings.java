package io.queuenet.model;

import java.util.OptionalDouble;

/**
 * One station of a {@link Network}, as {@link StationBuilder} describes it. Only queuenet
 * implements this interface, and it may gain methods.
 */
public interface StationSettings {
  /** Returns the station's name. */
  String name();

  /** Returns the server count, or {@link Network#INFINITE_SERVERS}. */
  int servers();

  /** Returns the order of service. */
  Discipline discipline();

  /** Returns the station's own mean service time; nothing if it has times by class only. */
  OptionalDouble serviceTime();

  /** Returns the mean service time that applies to a class; nothing if it has none here. */
  OptionalDouble serviceTime(String className);

  /** Returns the station's own service SCV. */
  double serviceScv();

  /** Returns the service SCV that applies to a class. */
  double serviceScv(String className);

  /** Returns a copy of the speedup, which is empty unless the station is load-dependent. */
  double[] speedup();

  /** Returns the cost of one server. */
  double cost();

  /** Returns how many customers move on for each one served. */
  double flowMultiplier();

  /** Returns the measured ratio of the wait to that of an M/M/c queue, if one was given. */
  OptionalDouble variabilityFactor();
}
