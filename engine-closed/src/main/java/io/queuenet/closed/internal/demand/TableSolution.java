package io.queuenet.closed.internal.demand;

/**
 * The means of a {@link DemandTable}. A <em>stretch</em> is response time over service time.
 *
 * @param throughput by row, in cycles per unit time
 * @param stretch by entry
 * @param openStretch by queue; read only where there is open load
 * @param waiting by queue, the customers beyond the servers, open ones included
 * @param busy by queue, the chance of not being empty; read only where the rates are listed
 */
public record TableSolution(
    double[] throughput, double[] stretch, double[] openStretch, double[] waiting, double[] busy) {

  /** Returns arrays of zeros for a solver to fill. */
  public static TableSolution blank(DemandTable table) {
    int queues = table.queues().length;
    return new TableSolution(
        new double[table.chains()],
        new double[table.entries()],
        new double[queues],
        new double[queues],
        new double[queues]);
  }
}
