package io.queuenet.planner.internal.parameter;

import io.queuenet.internal.Range;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.UnusedService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** Changes the numbers of a network whose stops and moves stay as they are. */
final class ValueEditor {
  private final FlatNetwork network;
  private final StopTable stops;
  private final Column stationTime;
  private final Column stationScv;
  private final Column cost;
  private final Column flowMultiplier;
  private final Column variabilityFactor;
  private final Column stopTime;
  private final Column stopScv;
  private final Column arrivals;
  private final Column arrivalScv;
  private final Column visits;
  private final Workload[] workloads;
  private final UnusedEdits unusedTimes = new UnusedEdits();
  private final UnusedEdits unusedScvs = new UnusedEdits();
  private final Predicate<Parameter> onceVisited;
  private final BitSet newMultipliers = new BitSet();

  /** The arrival SCVs that were set where a later change has yet to bring arrivals. */
  private final List<Parameter> awaitingArrivals = new ArrayList<>();

  private int[] servers;

  /** The numbers of one class. */
  private static final class Workload {
    double arrivalRate;
    double arrivalScv;
    int population;
    double thinkTime;
    boolean arrivalsChanged;

    /** The sum of a routed class's arrivals, while they are yet to be scaled to the rate; or 0. */
    double unscaledTotal;

    Workload(FlatClass owner) {
      arrivalRate = owner.arrivalRate();
      arrivalScv = owner.arrivalScv();
      population = owner.population();
      thinkTime = owner.thinkTime();
    }
  }

  /** Takes a test for the stops that rewiring took away, whose service may still be set. */
  ValueEditor(FlatNetwork network, Predicate<Parameter> onceVisited) {
    this.onceVisited = onceVisited;
    this.network = network;
    StationTable stations = network.stations();
    stops = network.stops();
    servers = stations.servers();
    stationTime = new Column(stations.serviceTime());
    stationScv = new Column(stations.serviceScv());
    cost = new Column(stations.cost());
    flowMultiplier = new Column(stations.flowMultiplier());
    variabilityFactor = new Column(stations.variabilityFactor());
    stopTime = new Column(stops.serviceTime());
    stopScv = new Column(stops.serviceScv());
    arrivals = new Column(stops.arrivalRate());
    arrivalScv = new Column(stops.arrivalScv());
    visits = new Column(stops.visits());
    workloads = new Workload[network.classes().size()];
    for (int index = 0; index < workloads.length; index++) {
      workloads[index] = new Workload(network.classes().get(index));
    }
  }

  void apply(Change change) {
    Parameter at = change.parameter();
    double value = change.value();
    switch (at.key()) {
      case SERVICE_TIME, SERVICE_RATE ->
          service(at, stationTime, stopTime, unusedTimes, change.serviceTime());
      case SERVICE_SCV -> service(at, stationScv, stopScv, unusedScvs, value);
      case SERVERS -> servers(at.station(), (int) value);
      case COST -> cost.set(at.station(), value);
      case FLOW_MULTIPLIER -> {
        flowMultiplier.set(at.station(), value);
        newMultipliers.set(at.station());
      }
      case VARIABILITY_FACTOR -> variabilityFactor.set(at.station(), value);
      case POPULATION -> workloads[at.classIndex()].population = (int) value;
      case THINK_TIME -> workloads[at.classIndex()].thinkTime = value;
      case ARRIVAL_RATE -> arrivalRate(at, value);
      case ARRIVALS -> {
        spreadRate(at.classIndex());
        setIfVisited(at, arrivals, value);
        workloads[at.classIndex()].arrivalsChanged = true;
        awaitingArrivals.removeIf(
            scv ->
                value > 0 && scv.classIndex() == at.classIndex() && scv.station() == at.station());
      }
      case ARRIVAL_SCV -> arrivalScv(at, value);
      case VISITS -> setIfVisited(at, visits, value);
      case ROUTING, ARRIVAL_SCALE -> {}
    }
  }

  private void service(
      Parameter at, Column byStation, Column byStop, UnusedEdits unused, double value) {
    if (at.classIndex() != Parameter.NONE) {
      if (network.stop(at.classIndex(), at.station()) < 0 && onceVisited.test(at)) {
        unused.set(at.station(), at.classIndex(), value);
      } else {
        byStop.set(requireStop(at), value);
      }
      return;
    }
    byStation.set(at.station(), value);
    unused.clear(at.station());
    for (int k = stops.stationStart()[at.station()];
        k < stops.stationStart()[at.station() + 1];
        k++) {
      byStop.set(stops.byStation()[k], value);
    }
  }

  private void servers(int station, int count) {
    if (servers == network.stations().servers()) {
      servers = servers.clone();
    }
    servers[station] = count;
  }

  private void checkFlowMultiplier(int station) {
    Parameter at = Parameter.ofStation(Key.FLOW_MULTIPLIER, station);
    double value = flowMultiplier.get(station);
    int end = stops.stationStart()[at.station() + 1];
    for (int k = stops.stationStart()[at.station()]; k < end && value != 1; k++) {
      int index = stops.classIndex()[stops.byStation()[k]];
      FlatClass visitor = network.classes().get(index);
      if (visitor.path() != FlatClass.Path.ROUTING || network.chainOf(index).closed()) {
        throw at.refusal(
            network,
            "applies only to open classes with routing, and '" + visitor.name() + "' is not one");
      }
    }
  }

  /** A routed class keeps its proportions: they are scaled late, so that 0 does not erase them. */
  private void arrivalRate(Parameter at, double rate) {
    Workload workload = workloads[at.classIndex()];
    boolean routed = network.classes().get(at.classIndex()).path() == FlatClass.Path.ROUTING;
    if (routed && workload.unscaledTotal == 0) {
      workload.unscaledTotal = totalArrivals(at.classIndex());
      if (workload.unscaledTotal == 0 && rate > 0) {
        throw at.refusal(network, "the class has no arrivals to scale; set arrivals.STATION");
      }
    }
    workload.arrivalRate = rate;
  }

  private void spreadRate(int index) {
    Workload workload = workloads[index];
    double total = workload.unscaledTotal;
    workload.unscaledTotal = 0;
    if (total > 0 && total != workload.arrivalRate) {
      FlatClass owner = network.classes().get(index);
      for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
        arrivals.set(stop, arrivals.get(stop) / total * workload.arrivalRate);
      }
    }
  }

  private double totalArrivals(int index) {
    Workload workload = workloads[index];
    if (workload.arrivalsChanged) {
      FlatClass owner = network.classes().get(index);
      workload.arrivalRate =
          Arrays.stream(arrivals.values(), owner.firstStop(), owner.endStop()).sum();
      workload.arrivalsChanged = false;
    }
    return workload.arrivalRate;
  }

  private void arrivalScv(Parameter at, double scv) {
    if (at.station() != Parameter.NONE) {
      int stop = requireStop(at);
      if (arrivals.get(stop) == 0 && stops.arrivalRate()[stop] == 0) {
        awaitingArrivals.add(at);
      }
      arrivalScv.set(stop, scv);
      return;
    }
    FlatClass owner = network.classes().get(at.classIndex());
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      arrivalScv.set(stop, scv);
    }
    workloads[at.classIndex()].arrivalScv = scv;
  }

  /** Rewiring has made a stop for every value above 0. */
  private void setIfVisited(Parameter at, Column byStop, double value) {
    int stop = network.stop(at.classIndex(), at.station());
    if (stop >= 0) {
      byStop.set(stop, value);
    }
  }

  private int requireStop(Parameter at) {
    int stop = network.stop(at.classIndex(), at.station());
    if (stop < 0) {
      throw at.refusal(network, "the class never visits this station");
    }
    return stop;
  }

  void scaleArrivals(double scale) {
    if (scale == 1) {
      return;
    }
    for (int index = 0; index < workloads.length; index++) {
      spreadRate(index);
      workloads[index].arrivalRate = totalArrivals(index) * scale;
    }
    for (int stop = 0; stop < stops.count(); stop++) {
      arrivals.set(stop, arrivals.get(stop) * scale);
    }
  }

  FlatNetwork toNetwork() {
    for (int index = 0; index < workloads.length; index++) {
      spreadRate(index);
    }
    if (!awaitingArrivals.isEmpty()) {
      throw awaitingArrivals.get(0).refusal(network, "the class has no arrivals there");
    }
    newMultipliers.stream().forEach(this::checkFlowMultiplier);
    StationTable old = network.stations();
    StationTable stations =
        new StationTable(
            old.names(),
            servers,
            old.discipline(),
            stationTime.values(),
            stationScv.values(),
            old.speedup(),
            cost.values(),
            flowMultiplier.values(),
            variabilityFactor.values());
    StopTable changed =
        new StopTable(
            stops.station(),
            stops.classIndex(),
            stopTime.values(),
            stopScv.values(),
            arrivals.values(),
            arrivalScv.values(),
            visits.values(),
            stops.stationStart(),
            stops.byStation());
    network.chains().forEach(this::checkPopulation);
    return assemble(
        network,
        stations,
        toClasses(),
        changed,
        UnusedEdits.apply(network.unusedService(), unusedTimes, unusedScvs));
  }

  private void checkPopulation(Chain chain) {
    long population = 0;
    for (int member : chain.classes()) {
      population += workloads[member].population;
    }
    if (population > Integer.MAX_VALUE) {
      throw Parameter.ofClass(Key.POPULATION, chain.leadClass())
          .refusal(network, "with the classes it switches to, is too large");
    }
  }

  private List<FlatClass> toClasses() {
    List<FlatClass> classes = new ArrayList<>(workloads.length);
    for (int index = 0; index < workloads.length; index++) {
      FlatClass old = network.classes().get(index);
      double rate = totalArrivals(index);
      if (!Range.NON_NEGATIVE.contains(rate)) {
        throw Parameter.ofClass(Key.ARRIVAL_RATE, index)
            .refusal(network, Range.NON_NEGATIVE.complaint(rate));
      }
      classes.add(
          new FlatClass(
              old.name(),
              old.workload(),
              old.path(),
              old.chain(),
              old.firstStop(),
              old.endStop(),
              rate,
              workloads[index].arrivalScv,
              workloads[index].population,
              workloads[index].thinkTime,
              old.referenceStop(),
              old.route()));
    }
    return List.copyOf(classes);
  }

  static FlatNetwork assemble(
      FlatNetwork old,
      StationTable stations,
      List<FlatClass> classes,
      StopTable stops,
      UnusedService unused) {
    return new FlatNetwork(
        old.name(),
        old.timeUnit(),
        stations,
        old.classNames(),
        classes,
        old.chains(),
        stops,
        old.routing(),
        unused,
        old.warnings());
  }
}
