package io.queuenet.closed.internal.demand;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.TooLargeException;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.StopTable;
import java.util.Arrays;

/** Adds the stops of each closed chain up into a row of a {@link DemandTable}. */
final class TableBuilder {
  private final Flows flows;
  private final FlatNetwork network;
  private final StationLoads loads;
  private final int[] queueOfStation;
  private final int[] latestEntry;
  private final int[] queue;
  private final double[] demand;
  private int entries;

  TableBuilder(Flows flows, StationLoads loads) {
    this.flows = flows;
    this.network = flows.network();
    this.loads = loads;
    this.queueOfStation = new int[network.stations().count()];
    this.latestEntry = new int[network.stations().count()];
    this.queue = new int[network.stops().count()];
    this.demand = new double[network.stops().count()];
    Arrays.fill(latestEntry, -1);
  }

  DemandTable build() {
    Queue[] queues = findQueues();
    int most = network.chains().size();
    int[] chain = new int[most];
    int[] population = new int[most];
    double[] thinkTime = new double[most];
    int[] start = new int[most + 1];
    int rows = 0;
    for (int index = 0; index < most; index++) {
      Chain candidate = network.chains().get(index);
      if (network.population(candidate) > 0) {
        chain[rows] = index;
        population[rows] = network.population(candidate);
        thinkTime[rows] = addRow(candidate);
        start[++rows] = entries;
      }
    }
    return new DemandTable(
        Arrays.copyOf(chain, rows),
        Arrays.copyOf(population, rows),
        Arrays.copyOf(thinkTime, rows),
        Arrays.copyOf(start, rows + 1),
        entries == queue.length ? queue : Arrays.copyOf(queue, entries),
        entries == demand.length ? demand : Arrays.copyOf(demand, entries),
        queues);
  }

  private Queue[] findQueues() {
    Queue[] queues = new Queue[queueOfStation.length];
    int count = 0;
    for (int station = 0; station < queues.length; station++) {
      int reach = loads.reach()[station];
      queueOfStation[station] = -1;
      if (reach > 0 && !loads.neverWaits(station)) {
        queueOfStation[station] = count;
        queues[count++] =
            new Queue(station, loads.curve(station), loads.openLoad()[station], reach);
      }
    }
    return Arrays.copyOf(queues, count);
  }

  /** Appends a chain's entries and returns its time away from queues. */
  private double addRow(Chain chain) {
    StopTable stops = network.stops();
    int first = entries;
    double away = flows.thinkTime(chain);
    double queued = 0;
    for (int member : chain.classes()) {
      FlatClass owner = network.classes().get(member);
      for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
        int target = queueOfStation[stops.station()[stop]];
        double work = flows.rate()[stop] * stops.serviceTime()[stop];
        if (target < 0) {
          away += work;
        } else if (work > 0) {
          if (latestEntry[target] < first) {
            latestEntry[target] = entries;
            queue[entries++] = target;
          }
          demand[latestEntry[target]] += work;
          queued += work;
        }
      }
    }
    checkCycle(chain, away + queued);
    return away;
  }

  private void checkCycle(Chain chain, double time) {
    String name = network.classes().get(chain.leadClass()).name();
    if (time == 0) {
      throw new InvalidModelException(
          "classes." + name,
          "a cycle takes no time, so the throughput has no finite value;"
              + " give a thinkTime or a service time above 0");
    }
    if (!Double.isFinite(time + network.population(chain) / time)) {
      throw new TooLargeException(
          "the cycle time of class '" + name + "' is beyond the range of a double");
    }
  }
}
