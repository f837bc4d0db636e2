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

  /** Returns the most customers present at one replica, or {@link Network#UNLIMITED}. */
  int capacity();

  /** Returns the station's own rule for those who find it full. */
  WhenFull whenFull();

  /** Returns the rule that applies to a class. */
  WhenFull whenFull(String className);

  /** Returns the station's own mean patience, which is infinite if nobody gives up. */
  double patience();

  /** Returns the mean patience that applies to a class. */
  double patience(String className);

  /** Returns the mean work between failures, if the servers break down. */
  OptionalDouble timeToFailure();

  /** Returns the mean time of a repair, if the servers break down. */
  OptionalDouble repairTime();

  /** Returns the SCV of a repair. */
  double repairScv();

  /** Returns the mean time of a setup, if there are setups. */
  OptionalDouble setupTime();

  /** Returns the SCV of a setup. */
  double setupScv();

  /** Returns the mean number of services for each setup. */
  double setupEvery();

  /** Returns the most customers that one service takes. */
  int serviceBatch();

  /** Tells whether a server waits for a whole batch. */
  boolean fullBatches();

  /** Returns the number of copies. */
  int replicas();

  /** Returns how an arrival picks a copy. */
  Balancing balancing();
}
