package io.queuenet.closed.internal.approximate;

import io.queuenet.closed.internal.demand.DemandTable;
import io.queuenet.closed.internal.demand.RateCurve;
import io.queuenet.internal.Execution;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A demand table in the units of {@link Equations}: all loads are shares of a capacity.
 *
 * <p>At a constant rate, open work affects closed customers exactly as a loss of capacity does. So
 * it is set aside there, and the shares are of the capacity that is left.
 */
final class Model {
  final DemandTable table;

  /** By entry, the demand over the queue's capacity. */
  final double[] demand;

  /** By chain, the part of a cycle that does not depend on the other customers. */
  final double[] freeTime;

  /** By queue, the open load over the capacity; 0 where it is set aside. */
  final double[] openLoad;

  /** By queue, the share of the whole capacity that is set aside for open work. */
  final double[] setAside;

  /** By queue, the stretch with no backlog: 0 at a constant rate, where all present count. */
  final double[] baseStretch;

  /** By queue; null at a constant rate, where B is 1. */
  final @Nullable DelayProbability[] allBusy;

  final boolean loadDependent;

  Model(DemandTable table) {
    this.table = table;
    int queues = table.queues().length;
    this.openLoad = new double[queues];
    this.setAside = new double[queues];
    this.baseStretch = new double[queues];
    this.allBusy = new DelayProbability[queues];
    double[] perCapacity = new double[queues];
    Map<RateCurve, DelayProbability> tabulated = new HashMap<>();
    for (int queue = 0; queue < queues; queue++) {
      RateCurve curve = table.queues()[queue].curve();
      double open = table.queues()[queue].openLoad();
      if (curve.isConstant()) {
        perCapacity[queue] = 1 / (curve.capacity() - open);
        setAside[queue] = open / curve.capacity();
      } else {
        Execution.checkInterrupt();
        perCapacity[queue] = 1 / curve.capacity();
        openLoad[queue] = open / curve.capacity();
        baseStretch[queue] = curve.leastStretch();
        allBusy[queue] = tabulated.computeIfAbsent(curve, DelayProbability::new);
      }
    }
    this.loadDependent = !tabulated.isEmpty();
    this.demand = new double[table.entries()];
    this.freeTime = table.thinkTime().clone();
    for (int chain = 0; chain < table.chains(); chain++) {
      double free = 0;
      for (int entry = table.start()[chain]; entry < table.start()[chain + 1]; entry++) {
        demand[entry] = table.demand()[entry] * perCapacity[table.queue()[entry]];
        free += table.demand()[entry] * baseStretch[table.queue()[entry]];
      }
      freeTime[chain] += free;
    }
  }

  int chains() {
    return freeTime.length;
  }

  int queues() {
    return openLoad.length;
  }

  /** Fills in each queue's utilisation at some throughputs, open load included. */
  void utilizations(double[] throughput, double[] utilization) {
    System.arraycopy(openLoad, 0, utilization, 0, openLoad.length);
    scatter(demand, throughput, utilization);
  }

  /** Adds each entry's weight times its chain's factor to its queue's sum. */
  void scatter(double[] weight, double[] byChain, double[] byQueue) {
    int[] queue = table.queue();
    for (int chain = 0; chain < byChain.length; chain++) {
      double factor = byChain[chain];
      for (int entry = table.start()[chain], end = table.start()[chain + 1]; entry < end; entry++) {
        byQueue[queue[entry]] += weight[entry] * factor;
      }
    }
  }

  /** Adds each entry's weight times its queue's factor to its chain's sum. */
  void gather(double[] weight, double[] byQueue, double[] byChain) {
    int[] queue = table.queue();
    for (int chain = 0; chain < byChain.length; chain++) {
      double sum = 0;
      for (int entry = table.start()[chain], end = table.start()[chain + 1]; entry < end; entry++) {
        sum += weight[entry] * byQueue[queue[entry]];
      }
      byChain[chain] += sum;
    }
  }
}
