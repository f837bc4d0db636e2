package io.queuenet.planner.internal.measure;

import static io.queuenet.internal.model.Feature.PRIORITY;
import static io.queuenet.internal.model.Feature.PRIORITY_PR;

import io.queuenet.internal.method.Classical;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.Columns;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.Losses;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Support;
import io.queuenet.internal.result.FlatResult;

/** The work that stations are offered per unit time, in busy servers. */
public final class Loads {
  /** The features under which a station's load is its flow times its service time. */
  private static final Support SUPPORT = Classical.MIXED.exact(PRIORITY, PRIORITY_PR);

  private Loads() {}

  /**
   * Tells whether each station's load is its flow times its service time, and any below full is
   * carried.
   */
  public static boolean areSimple(FlatNetwork network) {
    return SUPPORT.accepts(network) && !canStarve(network);
  }

  /** Tells whether anyone can be lost, and not just blocked. */
  public static boolean canBeShed(FlatNetwork network) {
    return Losses.arePossible(network)
        && Site.all(network).anyMatch(site -> site.drops() || site.hasPatience());
  }

  /** Tells whether every station must do all the {@link Offered} work of the open chains. */
  public static boolean areCertain(FlatNetwork network) {
    return !canBeShed(network) && !network.uses(Feature.ROW_BALANCING);
  }

  /** Tells whether the {@link Offered} work alone says when a network saturates. */
  public static boolean tellSaturation(FlatNetwork network) {
    return !Losses.arePossible(network)
        && !network.uses(Feature.RESOURCES)
        && !network.uses(Feature.ROW_BALANCING)
        && !canStarve(network);
  }

  /**
   * Tells whether priorities can keep open customers from a station that has time for them: closed
   * customers go first, or customers change their rank on the way, so that stations take turns.
   */
  private static boolean canStarve(FlatNetwork network) {
    if (!network.uses(PRIORITY) && !network.uses(PRIORITY_PR)) {
      return false;
    }
    int firstClosed = Integer.MAX_VALUE;
    int lastOpen = Integer.MIN_VALUE;
    for (FlatClass owner : network.classes()) {
      Chain chain = network.chains().get(owner.chain());
      if (chain.closed()) {
        firstClosed = Math.min(firstClosed, owner.priority());
      } else if (owner.priority() != network.classes().get(chain.leadClass()).priority()) {
        return true;
      } else {
        lastOpen = Math.max(lastOpen, owner.priority());
      }
    }
    return firstClosed < lastOpen;
  }

  /**
   * Returns the loads by station.
   *
   * @param pace by chain: a closed one's cycles per unit time, an open one's multiple of its flows
   */
  public static double[] at(Flows flows, double[] pace) {
    FlatNetwork network = flows.network();
    StopTable stops = network.stops();
    double[] load = new double[network.stations().count()];
    for (FlatClass owner : network.classes()) {
      for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
        double demand = flows.rate()[stop] * stops.serviceTime()[stop];
        load[stops.station()[stop]] += pace[owner.chain()] * demand;
      }
    }
    return load;
  }

  /** Returns each chain's pace in a result. */
  public static double[] pace(FlatResult result) {
    double[] pace = new double[result.network().chains().size()];
    for (int index = 0; index < pace.length; index++) {
      Chain chain = result.network().chains().get(index);
      pace[index] = chain.closed() ? result.classes().get(chain.leadClass()).throughput() : 1;
    }
    return pace;
  }

  /** Returns each chain's pace if no customer were ever held up by another. */
  public static double[] paceWithoutWaiting(Flows flows) {
    return flows.network().hasClosedChain()
        ? new Offered(flows).paceWithoutWaiting()
        : Columns.filled(flows.network().chains().size(), 1);
  }

  /** Returns the highest rate that one customer can get, which a speedup may put above 1. */
  static double fastestService(StationTable stations, int station) {
    double fastest = stations.rate(station, 1);
    for (int present = 2; present <= stations.speedup()[station].length; present++) {
      fastest = Math.max(fastest, stations.rate(station, present) / present);
    }
    return fastest;
  }

  /** Returns the same flows for a network that differs only in how its stations serve. */
  public static Flows carriedOver(Flows flows, FlatNetwork network) {
    return new Flows(network, flows.rate(), flows.journeys());
  }
}
