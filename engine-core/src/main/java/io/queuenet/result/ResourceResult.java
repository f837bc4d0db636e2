package io.queuenet.result;

/** The means of one resource. */
public interface ResourceResult {
  /** Returns the resource's name. */
  String name();

  /** Returns the number of units. */
  int units();

  /** Returns the units that are held. */
  double busyUnits();

  /** Returns the busy units over the units. */
  double utilization();

  /** Returns the customers waiting for a unit. */
  double waiting();

  /** Returns the wait of those who get a unit, waits of 0 included. */
  double waitingTime();

  /** Returns the share of those who ask for a unit that are turned away by the capacity. */
  double blockingProbability();
}
