package io.queuenet.internal.open;

import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Transitions;
import java.util.BitSet;

/**
 * Finds the <em>paced</em> stations: those whose only input is one evenly spaced stream, and whose
 * constant service keeps up with it. Nobody ever waits there, even at full load, and the stream
 * leaves as evenly spaced as it came. The cost is linear in the stops.
 */
public final class Pacing {
  /** Rates that differ by no more than this share are equal but for rounding. */
  private static final double ROUNDING = 1e-15;

  private final FlatNetwork network;
  private final StopTable stops;
  private final double[] rate;
  private final BitSet paced = new BitSet();

  private Pacing(Flows flows) {
    network = flows.network();
    stops = network.stops();
    rate = flows.rate();
  }

  /** Returns the indices of the paced stations. */
  public static BitSet stations(Flows flows) {
    Pacing pacing = new Pacing(flows);
    for (FlatClass owner : flows.network().classes()) {
      if (owner.workload() == FlatClass.Workload.OPEN) {
        switch (owner.path()) {
          case ROUTING -> pacing.followRouting(owner);
          case ROUTE -> pacing.followRoute(owner);
          case VISITS -> pacing.followVisits(owner);
        }
      }
    }
    return pacing.paced;
  }

  private void followRouting(FlatClass owner) {
    Transitions routing = network.routing();
    for (int entry = owner.firstStop(); entry < owner.endStop(); entry++) {
      double stream = stops.arrivalRate()[entry];
      if (stream > 0 && stops.arrivalScv()[entry] == 0) {
        for (int stop = entry; passes(stop, stream); ) {
          int move = routing.start()[stop];
          if (routing.start()[stop + 1] != move + 1 || routing.exit()[stop] > 0) {
            break;
          }
          stop = routing.target()[move];
        }
      }
    }
  }

  private void followRoute(FlatClass owner) {
    boolean even = owner.arrivalScv() == 0;
    for (int step = 0; even && step < owner.route().length; step++) {
      even = passes(owner.route()[step], owner.arrivalRate());
    }
  }

  /** Visits say nothing of order, so only a single one is known to be evenly spaced. */
  private void followVisits(FlatClass owner) {
    int visited = 0;
    int last = -1;
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      if (stops.visits()[stop] > 0) {
        visited++;
        last = stop;
      }
    }
    if (owner.arrivalScv() == 0 && visited == 1 && stops.visits()[last] == 1) {
      passes(last, owner.arrivalRate());
    }
  }

  /** Marks a stop's station if it is paced, and tells whether the stream leaves evenly spaced. */
  private boolean passes(int stop, double stream) {
    StationTable stations = network.stations();
    int station = stops.station()[stop];
    // The traffic equations are solved by iteration, so the flow may be off in its last digits.
    boolean alone = Math.abs(rate[stop] - stream) <= 1e-12 * stream;
    if (!alone || stops.serviceScv()[stop] != 0 || stations.isLoadDependent(station)) {
      return false;
    }
    if (!stations.isDelay(station)) {
      if (isShared(station, stop)
          || !Double.isNaN(stations.variabilityFactor()[station])
          || stream * stops.serviceTime()[stop]
              > (1 + ROUNDING) * stations.saturatedRate(station)) {
        return false;
      }
      paced.set(station);
    }
    return stations.flowMultiplier()[station] == 1;
  }

  private boolean isShared(int station, int stop) {
    for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
      if (stops.byStation()[k] != stop && rate[stops.byStation()[k]] > 0) {
        return true;
      }
    }
    return false;
  }
}
