package io.queuenet.sim.internal.statistics;

import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatClass.Workload;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Transitions;
import java.util.Set;

/** Where each {@link Total} stands in a row, which covers one stretch of one replication. */
public final class Columns {
  /** The simulated time. */
  public static final int TIME = 0;

  /** The customers at all stations or waiting between them, integrated over time. */
  public static final int ALL_CUSTOMERS = 1;

  /** The visits completed at all stations. */
  public static final int ALL_VISITS = 2;

  private final FlatNetwork network;
  private final boolean plain;
  private final Set<Integer> followed;
  private final int[] start = new int[Total.values().length + 1];

  /**
   * A plain network gets only the totals that it needs, and its classes' follow from its stops'.
   */
  public Columns(Flows flows, boolean plain) {
    this.network = flows.network();
    this.plain = plain;
    this.followed = flows.journeys().keySet();
    start[0] = ALL_VISITS + 1;
    for (Total total : Total.values()) {
      int size = plain && !total.isPlain() ? 0 : size(total);
      start[total.ordinal() + 1] = start[total.ordinal()] + size;
    }
  }

  /** Returns how many there are of what a total belongs to. */
  public int size(Total total) {
    return switch (total.owner) {
      case STOP -> network.stops().count();
      case STATION -> network.stations().count();
      case CLASS -> network.classes().size();
      case OPERATION -> network.operations().count();
      case RESOURCE -> network.resources().count();
    };
  }

  public int count() {
    return start[start.length - 1];
  }

  public int of(Total total, int index) {
    return start[total.ordinal()] + index;
  }

  /** Fills in the totals that follow from those that a replication counts. */
  public void complete(double[] row) {
    StopTable stops = network.stops();
    for (int stop = 0; stop < stops.count(); stop++) {
      if (stops.station()[stop] >= network.stations().count()) {
        continue;
      }
      double visits = row[of(Total.STOP_VISITS, stop)];
      double time = row[of(Total.STOP_TIME, stop)];
      row[of(Total.VISITS, stops.station()[stop])] += visits;
      row[of(Total.CUSTOMER_TIME, stops.station()[stop])] += time;
      row[of(Total.CLASS_VISITS, stops.classIndex()[stop])] += visits;
      row[ALL_VISITS] += visits;
      row[ALL_CUSTOMERS] += time;
      if (plain) {
        row[of(Total.CLASS_TIME, stops.classIndex()[stop])] += time;
        if (network.chainOf(stops.classIndex()[stop]).classes().length > 1) {
          addSwitches(row, stop, visits);
        }
      }
    }
    if (plain) {
      network.chains().forEach(chain -> completeChain(row, chain));
    }
  }

  private void addSwitches(double[] row, int stop, double visits) {
    StopTable stops = network.stops();
    Transitions routing = network.routing();
    double leaving = visits * network.stations().flowMultiplier()[stops.station()[stop]];
    for (int move = routing.start()[stop]; move < routing.start()[stop + 1]; move++) {
      int newClass = stops.classIndex()[routing.target()[move]];
      if (newClass != stops.classIndex()[stop] && workload(newClass) == Workload.SWITCHED) {
        row[of(Total.COMPLETIONS, newClass)] += leaving * routing.probability()[move];
      }
    }
  }

  /** End-to-end times follow from Little's law, unless only following customers can give them. */
  private void completeChain(double[] row, Chain chain) {
    double inChain = 0;
    for (int member : chain.classes()) {
      inChain += row[of(Total.CLASS_TIME, member)];
    }
    for (int member : chain.classes()) {
      if (!followed.contains(member)) {
        row[of(Total.JOURNEYS, member)] = row[of(Total.COMPLETIONS, member)];
        row[of(Total.JOURNEY_TIME, member)] =
            workload(member) == Workload.SWITCHED ? row[of(Total.CLASS_TIME, member)] : inChain;
      }
    }
  }

  private Workload workload(int classIndex) {
    return network.classes().get(classIndex).workload();
  }
}
