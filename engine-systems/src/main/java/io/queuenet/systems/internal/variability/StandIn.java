package io.queuenet.systems.internal.variability;

import io.queuenet.internal.Execution;
import io.queuenet.internal.method.Task;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.numeric.Vectors;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.model.ClassBuilder;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.model.StationBuilder;
import io.queuenet.model.Warning;
import io.queuenet.qna.internal.dispersion.Dispersion;
import io.queuenet.systems.internal.flow.CarriedFlows;
import io.queuenet.systems.internal.flow.Moves;
import io.queuenet.systems.internal.flow.Stages;
import io.queuenet.systems.internal.station.Occupation;
import io.queuenet.systems.internal.station.Site;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Solves, by the dispersion method, the classical network in which nobody is lost but each station
 * has the work that it really carries. Repairs and setups are part of the service, replicas pool
 * their servers, nobody has priority, and a class's steps at one station are one stop. So an answer
 * joins that method's as a feature vanishes.
 */
public final class StandIn {
  /** A station that loses customers may be full, which a classical one may not. */
  private static final double FULLEST = 0.99;

  /** A longer route is not unrolled, but stands as the frequencies of its moves. */
  private static final int LONGEST_ROUTE = 10_000;

  private final Stages stages;
  private final List<Site> sites;
  private final CarriedFlows carried;
  private final CarriedFlows lossless;
  private final FlatResult result;
  private final List<Optional<int[]>> routes;

  /** By station, its service times here over the true ones. */
  private final double[] scale;

  /** Solves a network into which something flows. */
  public StandIn(
      FlatNetwork network,
      Stages stages,
      List<Site> sites,
      CarriedFlows carried,
      Execution execution) {
    this.stages = stages;
    this.sites = sites;
    this.carried = carried;
    lossless = CarriedFlows.of(stages, Vectors.ones(stages.visits().size()));
    scale = new double[sites.size()];
    routes =
        IntStream.range(0, network.classes().size())
            .mapToObj(index -> stages.route(index, LONGEST_ROUTE))
            .toList();
    NetworkBuilder builder = Network.builder();
    for (int station = 0; station < sites.size(); station++) {
      int index = station;
      builder.station(sites.get(station).name(), settings -> describeStation(index, settings));
    }
    for (int index = 0; index < network.classes().size(); index++) {
      int owner = index;
      if (IntStream.range(stages.firstVisit(owner), stages.firstVisit(owner + 1))
          .anyMatch(visit -> lossless.rate()[visit] > 0)) {
        builder.customerClass(
            className(owner),
            settings -> describeClass(owner, network.classes().get(owner), settings));
      }
    }
    result = Dispersion.METHOD.solve(new Task(FlatNetwork.of(builder.build()), execution));
  }

  /** Returns the mean wait at a station, in order of arrival or under processor sharing. */
  public double meanWait(int station) {
    return scale[station] > 0 ? result.means().waitingTime()[station] / scale[station] : 0;
  }

  public double arrivalScv(int station) {
    return result.arrivalScv()[station];
  }

  public List<Warning> warnings() {
    return result.codedWarnings();
  }

  private static String className(int classIndex) {
    return "class" + classIndex;
  }

  private void describeStation(int index, StationBuilder station) {
    Site site = sites.get(index);
    station.serviceTime(0).servers((int) Math.min(Network.INFINITE_SERVERS, site.allServers()));
    station.discipline(site.shares() ? Discipline.PS : Discipline.FCFS);
    double[] rate = Arrays.stream(site.visits()).mapToDouble(at -> lossless.rate()[at]).toArray();
    double work =
        site.mix(Arrays.stream(site.visits()).mapToDouble(carried::finishing).toArray()).work();
    work = site.loses() ? Math.min(work, FULLEST * site.allServers()) : work;
    scale[index] = work > 0 ? work / site.mix(rate).work() : 0;
    // Along a route each step comes once, so the steps' differences even out in a long queue.
    double idle = 1 - work / site.allServers();
    // A class's kinds lie side by side.
    for (int first = 0, end = 0; first < rate.length; first = end) {
      int owner = stages.visits().get(site.visits()[first]).classIndex();
      double count = 0;
      double sum = 0;
      double squares = 0;
      double within = 0;
      for (;
          end < rate.length && stages.visits().get(site.visits()[end]).classIndex() == owner;
          end++) {
        Occupation time = site.occupation()[end];
        count += rate[end];
        sum += rate[end] * time.mean();
        squares += rate[end] * time.mean() * time.mean();
        within += rate[end] * time.variance();
      }
      if (count > 0) {
        double mean = sum / count;
        double between = Math.max(0, squares / count - mean * mean);
        double variance = within / count + between * (routes.get(owner).isPresent() ? idle : 1);
        station.serviceTime(className(owner), scale[index] * mean);
        station.serviceScv(className(owner), mean > 0 ? variance / mean / mean : 1);
      }
    }
  }

  private void describeClass(int classIndex, FlatClass owner, ClassBuilder settings) {
    Optional<int[]> route = routes.get(classIndex);
    if (route.isPresent()) {
      settings.arrivalRate(owner.arrivalRate()).arrivalScv(owner.arrivalScv());
      settings.route(Arrays.stream(route.get()).mapToObj(this::stationOf).toArray(String[]::new));
      return;
    }
    Moves moves = lossless.moves();
    Map<String, Stop> stops = new LinkedHashMap<>();
    for (int at = stages.firstVisit(classIndex); at < stages.firstVisit(classIndex + 1); at++) {
      Stop stop = stops.computeIfAbsent(stationOf(at), name -> new Stop());
      stop.rate += lossless.rate()[at];
      stop.fresh += moves.outside()[at] + moves.untraced()[at];
      stop.excess += moves.outsideExcess()[at];
      for (Moves.Move move : moves.into().get(at)) {
        stops
            .computeIfAbsent(stationOf(move.from()), name -> new Stop())
            .onward
            .merge(stationOf(at), move.rate(), Double::sum);
      }
    }
    stops.forEach(
        (name, stop) -> {
          if (stop.fresh > 0) {
            settings.arrivals(name, stop.fresh);
            settings.arrivalScv(name, Math.max(0, 1 + stop.excess / stop.fresh));
          }
          stop.onward.forEach(
              (target, flow) -> settings.routing(name, target, Math.min(1, flow / stop.rate)));
        });
  }

  /** The flows of one class at one station, as in {@link Moves}. */
  private static final class Stop {
    private final Map<String, Double> onward = new LinkedHashMap<>();
    private double rate;
    private double fresh;
    private double excess;
  }

  private String stationOf(int visit) {
    return sites.get(stages.visits().get(visit).station()).name();
  }
}
