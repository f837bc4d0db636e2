package io.queuenet.closed.internal.demand;

import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.open.OpenStation;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.result.ResultBuilder;
import java.util.Arrays;

/** Spreads the solutions of demand tables back over a network's stops and stations. */
public final class ResultAssembly {
  private final FlatNetwork network;
  private final double[] cycleRate;
  private final double[] responseTime;
  private final double[] waiting;
  private final double[] busy;
  private final double[] openStretch;

  /** By station, for the chain being added; 1 where it does not queue. */
  private final double[] closedStretch;

  /** Starts from the stations that need no solver: delays, and those with open work alone. */
  public ResultAssembly(Flows flows, StationLoads loads) {
    this.network = flows.network();
    int count = network.stations().count();
    this.cycleRate = new double[network.chains().size()];
    this.responseTime = new double[network.stops().count()];
    this.waiting = new double[count];
    this.busy = new double[count];
    this.openStretch = new double[count];
    this.closedStretch = new double[count];
    Arrays.fill(openStretch, 1);
    Arrays.fill(closedStretch, 1);
    for (int station = 0; station < count; station++) {
      double load = loads.openLoad()[station];
      if (load > 0 && loads.reach()[station] == 0) {
        waiting[station] = OpenStation.waiting(network.stations(), station, load);
        busy[station] = OpenStation.busy(network.stations(), station, load);
        openStretch[station] = (waiting[station] + busy[station]) / load;
      }
    }
  }

  /** Takes in the whole table, or one of its independent parts. */
  public void add(DemandTable table, TableSolution solution) {
    Queue[] queues = table.queues();
    for (int index = 0; index < queues.length; index++) {
      int station = queues[index].station();
      openStretch[station] = solution.openStretch()[index];
      waiting[station] = solution.waiting()[index];
      busy[station] = solution.busy()[index];
    }
    for (int row = 0; row < table.chains(); row++) {
      cycleRate[table.chain()[row]] = solution.throughput()[row];
      for (int entry = table.start()[row]; entry < table.start()[row + 1]; entry++) {
        closedStretch[queues[table.queue()[entry]].station()] = solution.stretch()[entry];
      }
      stretchStops(network.chains().get(table.chain()[row]), closedStretch);
    }
  }

  /** Completes the result, once every chain with customers has been added. */
  public FlatResult finish(ResultBuilder builder) {
    for (Chain chain : network.chains()) {
      if (!chain.closed()) {
        stretchStops(chain, openStretch);
      }
    }
    return builder.cycleRates(cycleRate).busyProbabilities(busy).build(responseTime, waiting);
  }

  private void stretchStops(Chain chain, double[] stretch) {
    StopTable stops = network.stops();
    for (int member : chain.classes()) {
      FlatClass owner = network.classes().get(member);
      for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
        responseTime[stop] = stops.serviceTime()[stop] * stretch[stops.station()[stop]];
      }
    }
  }
}
