package io.queuenet.closed.internal.demand;

import io.queuenet.internal.model.Flows;
import java.util.List;

/**
 * Closed chains with customers, and their positive demands on queues in compressed rows. One chain
 * at one queue is an <em>entry</em>.
 *
 * @param chain each row's index among the network's chains
 * @param thinkTime per cycle, with the demands on stations where nobody ever waits
 * @param start row r's entries are at {@code start[r] .. start[r + 1]}
 * @param queue by entry, an index into {@code queues}
 * @param demand by entry, visits per cycle times service time, over all the chain's classes
 */
public record DemandTable(
    int[] chain,
    int[] population,
    double[] thinkTime,
    int[] start,
    int[] queue,
    double[] demand,
    Queue[] queues) {

  /**
   * Tabulates a network's closed chains.
   *
   * @throws io.queuenet.error.InvalidModelException if a chain's cycle takes no time
   */
  public static DemandTable of(Flows flows, StationLoads loads) {
    return new TableBuilder(flows, loads).build();
  }

  public int chains() {
    return population.length;
  }

  public int entries() {
    return start[chains()];
  }

  public long customers() {
    long customers = 0;
    for (int count : population) {
      customers += count;
    }
    return customers;
  }

  /** Splits the table into parts that share no queue, and so do not affect one another. */
  public List<DemandTable> independentParts() {
    return chains() == 1 ? List.of(this) : Partition.parts(this);
  }
}
