package io.queuenet.systems.internal;

/**
 * A cause for doubt, with the sizes from which it brings a warning and an objection: about where
 * errors of 10% and of 20% begin on random networks.
 */
enum Cause {
  // Losses.
  RARE_LOSS(0, "rare losses depend on the tails of the times, and may be several times off"),
  MAGNIFIED_LOSS(0.85, "a busy queue magnifies any error in the losses before it"),
  BURSTY_LOSS(2.5, 8, "bursts meet a limited line"),
  REGULAR_LOSS(0.6, 0.8, "nearly constant arrivals and services meet a limited line"),
  PACED_LOSS(0.5, 0.8, "nearly constant services pace those of a limited line"),
  VARIABLE_POOL(4.5, 12, "several servers with very variable times share a limited line"),
  VARIABLE_PATIENCE(2.5, "very variable services decide who gives up"),
  STOPPED_LOSS(1.5, 2.5, "long stoppages meet a limited line"),

  // Classes that differ.
  UNLIKE_STREAMS(1.2, 1.9, "regular and bursty classes share a line"),
  UNLIKE_LOST_STREAMS(1.1, 1.4, "regular and bursty classes share a limited line"),
  UNLIKE_STREAMS_AND_TIMES(
      3, 3, "classes that differ in both bursts and service times share a line"),
  UNLIKE_TIMES(4, 10, "very different service times share a line"),
  UNLIKE_PATIENCE(3, 10, "the classes differ widely in patience"),

  // Priorities.
  UNEVEN_PRIORITIES(0.4, "priorities are applied to arrivals far from Poisson"),
  BURSTY_PRIORITIES(1.5, 3, "priorities are applied to a bursty class"),
  UNLIKE_RANKED_STREAMS(1.1, 1.4, "priorities order regular and bursty classes"),
  UNLIKE_LEVELS(2, 3.5, "priorities order very different service times"),
  RANKED_LIMIT(0.01, 0.03, "those of low priority fill the places"),
  RANKED_IMPATIENT_LIMIT(0.01, 0.08, "priorities are applied to a line that is often full"),
  RANKED_PATIENCE(0.05, 0.15, "priorities decide who gives up at a few servers"),

  // Customers who come back.
  REFUSED_RETURNS(0.005, 0.01, "customers return at once to a place that they have just freed"),
  QUICK_RETURNS(0.01, 0.02, "customers soon return to a place that they have freed"),
  REPEATED_LOSS(0.05, 0.15, "a route passes more than once where many are lost"),
  RANKED_RETURNS(0.1, 0.25, "customers soon return to a priority queue"),
  REENTRY(0.1, 0.1, "routes come back to a busy station for another step"),
  REPEATED_STEPS(0.2, 0.45, "routes take several steps in a row at a busy station"),
  REPEATED_VARIABLE_STEPS(0.2, 0.45, "a route takes several very variable steps in a row"),

  // The rest.
  BLIND_BALANCER(2.5, 6, "the balancer counts customers whose work varies widely"),
  STOPPED_POOL(2.5, "long stoppages hold one of several servers"),
  UNORDERED_VISITS(0.2, "visits give no order, so their streams are taken as Poisson");

  final double weakFrom;
  final double wrongFrom;
  final String text;

  Cause(double weakFrom, double wrongFrom, String text) {
    this.weakFrom = weakFrom;
    this.wrongFrom = wrongFrom;
    this.text = text;
  }

  /** For a cause that only brings a warning. */
  Cause(double weakFrom, String text) {
    this(weakFrom, Double.POSITIVE_INFINITY, text);
  }
}
