package io.queuenet.sim.internal.statistics;

/** What is added up over a stretch of a run. Every estimate is a ratio of two totals. */
public enum Total {
  /** The visits completed. */
  STOP_VISITS(Owner.STOP),
  /** The customers present, integrated over time. */
  STOP_TIME(Owner.STOP),
  /** The visits completed. */
  VISITS(Owner.STATION),
  /** The visits that involved a wait. */
  DELAYED(Owner.STATION),
  /** The customers present, integrated over time. */
  CUSTOMER_TIME(Owner.STATION),
  /** The busy servers, integrated over time. */
  BUSY_TIME(Owner.STATION),
  /** The customers without a server, integrated over time. */
  WAITING_TIME(Owner.STATION),
  /** The requests, cycles or stays that finish. */
  COMPLETIONS(Owner.CLASS),
  /** The visits completed at all stations. */
  CLASS_VISITS(Owner.CLASS),
  /** The customers who are not thinking, integrated over time. */
  CLASS_TIME(Owner.CLASS),
  /** The number of end-to-end times. */
  JOURNEYS(Owner.CLASS),
  /** The sum of the end-to-end times. */
  JOURNEY_TIME(Owner.CLASS),

  // A plain network has none of the rest.

  /** The visits completed or given up. */
  STOP_DEPARTURES(Owner.STOP),
  /** Those, and the customers dropped. */
  STOP_ARRIVALS(Owner.STOP),
  /** The customers dropped or giving up. */
  STOP_LOST(Owner.STOP),
  /** The visits completed or given up. */
  DEPARTURES(Owner.STATION),
  /** Those, and the customers dropped. */
  ARRIVALS(Owner.STATION),
  DROPPED(Owner.STATION),
  ABANDONED(Owner.STATION),
  /** The mean work, with repairs and setups, of those who came in and did not give up. */
  WORK(Owner.STATION),
  /** The servers held by finished customers, integrated over time. */
  BLOCKED_TIME(Owner.STATION),
  REPAIR_TIME(Owner.STATION),
  SETUP_TIME(Owner.STATION),
  /** The customers who wait for a place and are on no server, integrated over time. */
  DOOR_TIME(Owner.STATION),
  /** The requests, cycles or stays that are lost. */
  LOST(Owner.CLASS),
  /** Those, and the ones that finish. */
  ENDED(Owner.CLASS),
  /** The sum of the times of all those. */
  ENDED_TIME(Owner.CLASS),
  /** The runs that finish. */
  RUNS(Owner.OPERATION),
  /** The sum of their times. */
  RUN_TIME(Owner.OPERATION),
  /** How often a unit was asked for. */
  REQUESTS(Owner.RESOURCE),
  REFUSALS(Owner.RESOURCE),
  GRANTS(Owner.RESOURCE),
  /** The units held, integrated over time. */
  HELD_TIME(Owner.RESOURCE),
  /** The customers waiting for a unit, integrated over time. */
  QUEUED_TIME(Owner.RESOURCE);

  /** What has a total each. */
  enum Owner {
    STOP,
    STATION,
    CLASS,
    OPERATION,
    RESOURCE
  }

  final Owner owner;

  Total(Owner owner) {
    this.owner = owner;
  }

  /** Returns the total that counts how often the same owner was used. */
  public Total count() {
    return switch (owner) {
      case STOP -> STOP_VISITS;
      case STATION -> VISITS;
      case CLASS -> COMPLETIONS;
      case OPERATION -> RUNS;
      case RESOURCE -> GRANTS;
    };
  }

  boolean isPlain() {
    return compareTo(JOURNEY_TIME) <= 0;
  }
}
