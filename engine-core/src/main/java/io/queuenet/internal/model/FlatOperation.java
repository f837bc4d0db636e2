package io.queuenet.internal.model;

/**
 * One operation, which owns the calls from {@code firstCall} up to {@code endCall}.
 *
 * @param sequence calls, with any repeats: a route in order, the parallel entries, or the one call
 *     that is a step's station or a routing's entry. Empty for visits and for an empty route.
 * @param hold the index of the resource that is held throughout, or -1
 */
public record FlatOperation(Body body, int firstCall, int endCall, int[] sequence, int hold) {
  /** What an operation does. */
  public enum Body {
    /** One visit to a station, with a service time of its own if it gives one. */
    STEP,
    ROUTE,
    VISITS,
    ROUTING,
    PARALLEL
  }
}
