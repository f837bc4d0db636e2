package io.queuenet.internal.model;

/**
 * One class of customers, which owns the stops from {@code firstStop} up to {@code endStop}.
 *
 * @param arrivalRate the total from outside; 0 unless open
 * @param arrivalScv the class's own value; for a routed class read {@link StopTable#arrivalScv}
 * @param thinkTime spent once per cycle; by a routed class, just before each visit to its reference
 * @param referenceStop the stop visited once per cycle by a routed closed class; otherwise -1
 * @param route the stops in order, if the path is a route; otherwise empty
 */
public record FlatClass(
    String name,
    Workload workload,
    Path path,
    int chain,
    int firstStop,
    int endStop,
    double arrivalRate,
    double arrivalScv,
    int population,
    double thinkTime,
    int referenceStop,
    int[] route) {

  /** Where a class's customers come from. */
  public enum Workload {
    OPEN,
    CLOSED,
    /** Only from other classes, by switches. */
    SWITCHED
  }

  /** How the model says where a class's customers go. */
  public enum Path {
    ROUTING,
    VISITS,
    ROUTE
  }
}
