package io.queuenet.qna.internal.percentile;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.time.Service;
import io.queuenet.internal.time.Time;
import io.queuenet.qna.internal.Congestion;
import io.queuenet.qna.internal.Exactness;
import io.queuenet.qna.internal.Feedback;
import io.queuenet.qna.internal.StationNetwork;
import io.queuenet.result.TimeDistribution;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The time of a visit to every station and stop of a result, each made when first asked for. The
 * caches hold immutable values, so threads that race only repeat work.
 */
public final class Visits {
  /** Stands for a class index where a customer is drawn from all classes. */
  public static final int ALL_CLASSES = -1;

  /** A mean this near to theory's is theory's. */
  private static final double ROUNDING = 1e-9;

  private final FlatResult result;
  private final FlatNetwork network;
  private final StopTable stops;
  private final double[] rate;
  private final StationNetwork merged;
  private final Exactness exactness;
  private final boolean[] disturbed;
  private final double[] leaving;
  private final double[] chainRate;
  private final Overtaking overtaking;
  private final @Nullable Station[] byStation;
  private final @Nullable Visit[] byStop;

  private record Station(@Nullable StationModel model, Visit visit, double speed, boolean exact) {}

  public Visits(FlatResult result) {
    this.result = result;
    this.network = result.network();
    this.stops = network.stops();
    this.rate = result.stopThroughput();
    this.chainRate = chainRates(network);
    this.merged = StationNetwork.of(new Flows(network, rate, Map.of()), result.method());
    this.exactness = new Exactness(merged);
    this.disturbed = exactness.disturbed();
    this.leaving = Feedback.of(merged).leaving();
    this.overtaking = new Overtaking(merged, exactness.assumesOrder());
    this.byStation = new Station[merged.count()];
    this.byStop = new Visit[stops.count()];
  }

  private static double[] chainRates(FlatNetwork network) {
    double[] rates = new double[network.chains().size()];
    for (int index = 0; index < rates.length; index++) {
      Chain chain = network.chains().get(index);
      if (chain.closed()) {
        throw new InvalidModelException(
            "percentiles",
            "are computed only for open networks, and class '"
                + network.classNames().get(chain.leadClass())
                + "' is closed; a simulation can measure them");
      }
      for (int member : chain.classes()) {
        rates[index] += network.classes().get(member).arrivalRate();
      }
    }
    return rates;
  }

  FlatResult result() {
    return result;
  }

  public TimeDistribution waitingTime(int station) {
    if (!merged.queues(station)) {
      return Time.NONE;
    }
    Station modelled = station(station);
    return modelled.visit().lost(modelled.exact());
  }

  /** Returns the time along the named stations, for one class or {@link #ALL_CLASSES}. */
  public TimeDistribution route(int classIndex, List<String> names) {
    if (names.isEmpty()) {
      throw new InvalidModelException("route", "needs at least one station");
    }
    List<Visit> path = new ArrayList<>();
    for (String name : names) {
      int station = network.stationIndex(name);
      if (classIndex == ALL_CLASSES) {
        if (merged.rate()[station] == 0) {
          throw new InvalidModelException("route", "nobody ever visits '" + name + "'");
        }
        path.add(station(station).visit());
      } else {
        int stop = network.stop(classIndex, station);
        if (stop < 0 || rate[stop] == 0) {
          String className = network.classNames().get(classIndex);
          throw new InvalidModelException(
              "route", "class '" + className + "' never visits '" + name + "'");
        }
        path.add(at(stop));
      }
    }
    return along(path, true);
  }

  /** Returns the time along a path, sparing the test of exactness if it is not wanted. */
  Time along(List<Visit> path, boolean mayBeExact) {
    return PathTime.of(path, mayBeExact && overtaking.leavesIndependent(path));
  }

  /** Returns the visit of one class to one station. */
  Visit at(int stop) {
    Visit visit = byStop[stop];
    if (visit == null) {
      visit = makeVisit(stop);
      byStop[stop] = visit;
    }
    return visit;
  }

  /** Returns the same without keeping it, for a pass over a network too large to hold them all. */
  Visit makeVisit(int stop) {
    int index = stops.station()[stop];
    if (rate[stop] == 0) {
      return Visit.unhindered(
          index, Service.of(stops.serviceTime()[stop], stops.serviceScv()[stop]), false);
    }
    if (stops.stationStart()[index + 1] - stops.stationStart()[index] == 1) {
      return makeStation(index).visit();
    }
    Station station = station(index);
    Service service =
        Service.of(stops.serviceTime()[stop] / station.speed(), stops.serviceScv()[stop]);
    if (station.model() == null) {
      return Visit.unhindered(index, service, station.exact());
    }
    double response = result.stopResponseTime()[stop];
    double wait = result.means().waitingTime()[index];
    // Subtracting would lose the digits of a short wait that is the same for all classes.
    if (Math.abs(service.mean() + wait - response) > ROUNDING * response) {
      wait = Math.max(0, response - service.mean());
    }
    return station.model().visit(service, wait, station.exact());
  }

  private Station station(int index) {
    Station station = byStation[index];
    if (station == null) {
      station = makeStation(index);
      byStation[index] = station;
    }
    return station;
  }

  private Station makeStation(int index) {
    boolean hasSpeedup = merged.queues(index) && merged.stations().isLoadDependent(index);
    double work = merged.rate()[index] * merged.serviceTime()[index];
    double busy = result.means().busyServers()[index];
    double speed = hasSpeedup && busy > 0 ? work / busy : 1;
    Service mix = mix(index, speed);
    boolean alike = hasOneService(index);
    if (!merged.queues(index)) {
      return new Station(null, Visit.unhindered(index, mix, alike), speed, true);
    }
    double wait = result.means().waitingTime()[index];
    boolean exact = hasExactWait(index, wait);
    double arrivalScv = exact || result.arrivalScv().length == 0 ? 1 : result.arrivalScv()[index];
    StationModel model =
        new StationModel(
            merged, index, mix, exactness.isExponential(index), wait, arrivalScv, returning(index));
    return new Station(model, model.visit(mix, wait, exact && alike), speed, exact);
  }

  private Service mix(int station, double speed) {
    int first = stops.stationStart()[station];
    int count = stops.stationStart()[station + 1] - first;
    double[] shares = new double[count];
    double[] means = new double[count];
    double[] scvs = new double[count];
    for (int k = 0; k < count; k++) {
      int stop = stops.byStation()[first + k];
      shares[k] = rate[stop] / merged.rate()[station];
      means[k] =
          (shares[k] > 0 ? stops.serviceTime()[stop] : merged.serviceTime()[station]) / speed;
      scvs[k] = stops.serviceScv()[stop];
    }
    return new Service(shares, means, scvs);
  }

  private boolean hasOneService(int station) {
    for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
      int stop = stops.byStation()[k];
      if (rate[stop] > 0
          && (stops.serviceTime()[stop] != merged.serviceTime()[station]
              || stops.serviceScv()[stop] != merged.serviceScv()[station])) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether a station is M/M/c or M/G/1 in theory, and the result has theory's mean. */
  private boolean hasExactWait(int station, double wait) {
    if (disturbed[station]
        || !merged.stations().servesInOrder(station)
        || merged.stations().speedup()[station].length > 1
        || !exactness.hasExactMeans(station)
        || (!exactness.isExponential(station) && exactness.hasImmediateReturns(station))) {
      return false;
    }
    double theory =
        Congestion.markovianWait(merged, station) * (1 + merged.serviceScv()[station]) / 2;
    return Math.abs(wait - theory) <= ROUNDING * theory;
  }

  /** Bounds the chance of a return from below: no chain brings more first visits than customers. */
  private double returning(int station) {
    double firstVisits = 0;
    for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
      int stop = stops.byStation()[k];
      int chain = network.classes().get(stops.classIndex()[stop]).chain();
      firstVisits += Math.min(rate[stop], chainRate[chain]);
    }
    return 1 - Math.min(leaving[station], firstVisits / merged.rate()[station]);
  }
}
