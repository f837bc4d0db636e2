package io.queuenet.internal.open;

import io.queuenet.error.UnstableException;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.StationTable;
import io.queuenet.model.Network;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Checks that every station can keep up with its open classes. */
public final class Stability {
  /** A utilization this close to 1 cannot be told from 1, given the error in the flows. */
  private static final double FULL = 1 - 1e-12;

  private static final int LISTED_STATIONS = 10;

  private Stability() {}

  /**
   * Returns the {@link #offeredLoads} if all are below capacity.
   *
   * @throws UnstableException naming each overloaded station, its load and the servers it needs
   */
  public static double[] check(Flows flows) {
    double[] load = offeredLoads(flows);
    checkWork(flows.network().stations(), load);
    return load;
  }

  /**
   * Does the same for a method that respects constant times, under which a paced station may be
   * full, and returns the {@linkplain Pacing paced stations}.
   */
  public static BitSet checkUnlessPaced(Flows flows) {
    BitSet paced = Pacing.stations(flows);
    double[] load = offeredLoads(flows);
    paced.stream().forEach(station -> load[station] = 0);
    checkWork(flows.network().stations(), load);
    return paced;
  }

  /** Does the same for given work by station, which replicas and the places in a batch share. */
  public static void checkWork(StationTable stations, double[] load) {
    for (int station = 0; station < load.length; station++) {
      if (cannotCarry(stations, station, load[station])) {
        throw overload(stations, load);
      }
    }
  }

  /** Returns the work that open chains bring per unit time, by station. */
  public static double[] offeredLoads(Flows flows) {
    FlatNetwork network = flows.network();
    int[] station = network.stops().station();
    double[] serviceTime = network.stops().serviceTime();
    double[] rate = flows.rate();
    double[] load = new double[network.stations().count()];
    for (FlatClass owner : network.classes()) {
      if (!network.chains().get(owner.chain()).closed()) {
        for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
          load[station[stop]] += rate[stop] * serviceTime[stop];
        }
      }
    }
    return load;
  }

  /** Tells whether an offered load fills a station, to within rounding. A delay is never full. */
  public static boolean isOverloaded(StationTable stations, int station, double load) {
    return !stations.isDelay(station) && load >= FULL * stations.saturatedRate(station);
  }

  private static boolean cannotCarry(StationTable stations, int station, double work) {
    return isOverloaded(stations, station, work)
        && isOverloaded(stations, station, work / copies(stations, station));
  }

  /** Returns how many customers each of a station's {@code servers} stands for at once. */
  public static double copies(StationTable stations, int station) {
    return stations.replicas(station) * stations.get(Attribute.SERVICE_BATCH)[station];
  }

  /** Returns the most work that all of a station's replicas can do per unit time. */
  public static double mostWork(StationTable stations, int station) {
    return stations.saturatedRate(station) * copies(stations, station);
  }

  /** Returns the fewest servers that an offered load does not fill; it may not fit an int. */
  public static double serversNeeded(double load) {
    return Math.floor(load / FULL) + 1;
  }

  private static UnstableException overload(StationTable stations, double[] load) {
    List<String> names = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (int station = 0; station < load.length; station++) {
      if (cannotCarry(stations, station, load[station])) {
        names.add(stations.names().get(station));
        if (lines.size() < LISTED_STATIONS) {
          lines.add(describe(stations, station, load[station]));
        }
      }
    }
    if (names.size() > lines.size()) {
      lines.add("and " + (names.size() - lines.size()) + " more stations are overloaded");
    }
    return new UnstableException(String.join("\n", lines), names);
  }

  /** Says that so much work overloads a station, and what it needs. */
  public static String describe(StationTable stations, int station, double work) {
    double load = work / copies(stations, station);
    String opening = "station '" + stations.names().get(station) + "' is overloaded: ";
    if (load >= Network.INFINITE_SERVERS) {
      return opening + "its load is more than any number of servers can carry";
    }
    double capacity = stations.saturatedRate(station);
    String figures =
        (stations.replicas(station) > 1 ? "each replica's" : "its")
            + " load is "
            + Text.number(load)
            + " (utilization "
            + Text.number(load / capacity)
            + ")";
    String remedy =
        stations.isLoadDependent(station)
            ? "its last speedup must be above " + Text.number(load) + ", not "
            : "it needs at least " + (long) serversNeeded(load) + " servers, not ";
    return opening + figures + ", so " + remedy + Text.number(capacity, 10);
  }
}
