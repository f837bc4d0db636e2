package io.queuenet.planner.internal.headroom;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatClass.Workload;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.open.Stability;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.model.Warning;
import io.queuenet.planner.internal.measure.Loads;
import io.queuenet.planner.internal.measure.Offered;
import io.queuenet.planner.internal.measure.Scope;
import io.queuenet.planner.internal.measure.Site;
import io.queuenet.planner.internal.parameter.Change;
import io.queuenet.planner.internal.parameter.Edits;
import io.queuenet.planner.internal.parameter.Parameter;
import io.queuenet.planner.internal.prepared.FlowReuse;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The arrival rates or populations that grow, all by one factor. */
public final class Growth {
  private final FlatNetwork network;
  private final Execution execution;
  private final Flows flows;
  private final boolean population;
  private final int[] classes;

  /** Grows one class; or else all arrivals; or, where there are none, all populations. */
  public Growth(FlatNetwork network, Scope scope, Execution execution) {

    this.network = network;
    this.execution = execution;
    this.population =
        scope.isAll()
            ? network.hasClosedChain()
                && network.classes().stream().allMatch(owner -> owner.arrivalRate() == 0)
            : network.chainOf(scope.classIndex()).closed();
    this.classes =
        IntStream.range(0, network.classes().size())
            .filter(index -> (scope.isAll() || index == scope.classIndex()) && amount(index) > 0)
            .toArray();
    if (classes.length == 0) {
      String place =
          scope.isAll() ? "classes" : "classes." + network.classNames().get(scope.classIndex());
      throw new InvalidModelException(place, "there are no arrivals and no population to grow");
    }
    this.flows = FlowSolver.solve(network, execution);
  }

  public boolean isPopulation() {
    return population;
  }

  private double amount(int index) {
    FlatClass owner = network.classes().get(index);
    return population ? owner.population() : owner.arrivalRate();
  }

  private double amount(int index, double factor) {
    return population ? Math.rint(amount(index) * factor) : amount(index) * factor;
  }

  /** Returns the total arrival rate, or the total of the rounded populations, at a factor. */
  public double total(double factor) {
    return Arrays.stream(classes).mapToDouble(index -> amount(index, factor)).sum();
  }

  /** Returns the largest of the growing rates or populations. */
  double largest() {
    return Arrays.stream(classes).mapToDouble(this::amount).max().orElseThrow();
  }

  FlatNetwork network() {
    return network;
  }

  /** Tells whether more customers can make each one's stay shorter, as under an autoscaler. */
  boolean canEase() {
    if (network.uses(Feature.FULL_BATCHES)) {
      return true;
    }
    for (double[] factors : network.stations().speedup()) {
      for (int present = 2; present <= factors.length; present++) {
        if (factors[present - 1] / present > factors[present - 2] / (present - 1) * (1 + 1e-12)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the doubts about the model that hold at any load. */
  public List<Warning> warnings() {
    return flows.warnings();
  }

  /** Tells whether the growth adds to a scope's throughput. */
  boolean feeds(Scope scope) {
    return scope.isAll()
        || Arrays.stream(classes).anyMatch(index -> chain(index) == chain(scope.classIndex()));
  }

  private int chain(int index) {
    return network.classes().get(index).chain();
  }

  Flows at(double factor) {
    Attribute key = population ? Attribute.POPULATION : Attribute.ARRIVAL_RATE;
    return edited(
        Arrays.stream(classes)
            .mapToObj(index -> Parameter.ofClass(key, index).to(network, amount(index, factor)))
            .toList());
  }

  private Flows edited(List<Change> changes) {
    return FlowReuse.flows(flows, Edits.apply(network, changes), execution);
  }

  /**
   * Returns by {@link Site} the factor at which it is offered all it can do, infinite if it never
   * is. A population is taken to cycle without waiting, which gives the knee of its throughput
   * curve.
   *
   * @throws io.queuenet.error.UnstableException if the load that does not grow fills a station
   */
  double[] filling() {
    Offered offered = new Offered(population ? flows : alone());
    double[] pace = population ? ownPace(offered, classes) : offered.openPace();
    return filling(fixedWork(), offered.work(pace));
  }

  private double[] filling(double[] fixed, double[] growing) {
    return Site.all(network)
        .mapToDouble(
            site ->
                growing[site.index()] > 0
                    ? Math.max(0, site.mostWork() - fixed[site.index()]) / growing[site.index()]
                    : Double.POSITIVE_INFINITY)
        .toArray();
  }

  private double[] fixedWork() {
    Offered offered = new Offered(population ? flows : at(0));
    double[] work = offered.work(offered.openPace());
    if (Loads.areCertain(network)) {
      Stability.checkWork(network.stations(), Arrays.copyOf(work, network.stations().count()));
    }
    return work;
  }

  /**
   * Returns a factor past which growing populations have no surprise left: each is well beyond its
   * own knee, outnumbers the other customers, and is off the end of every speedup.
   */
  double crowded() {
    Offered offered = new Offered(flows);
    double[] fixed = fixedWork();
    double others = network.classes().stream().mapToDouble(FlatClass::population).sum() - total(1);
    int steps = Arrays.stream(network.stations().speedup()).mapToInt(f -> f.length).max().orElse(0);
    double last = 0;
    for (int index : classes) {
      double knee =
          Arrays.stream(filling(fixed, offered.work(ownPace(offered, index)))).min().orElseThrow();
      if (Double.isFinite(knee)) {
        last = Math.max(last, Math.max(knee, Math.max(others, steps) / amount(index)));
      }
    }
    return 2 * last;
  }

  /** Returns the pace that some closed classes bring to their chains, if nobody waits. */
  private double[] ownPace(Offered offered, int... owners) {
    double[] fastest = offered.paceWithoutWaiting();
    double[] pace = new double[fastest.length];
    for (int index : owners) {
      int chain = chain(index);
      pace[chain] += fastest[chain] * amount(index) / network.population(network.chainOf(index));
    }
    return pace;
  }

  private Flows alone() {
    return edited(
        IntStream.range(0, network.classes().size())
            .filter(index -> network.classes().get(index).workload() == Workload.OPEN)
            .filter(index -> Arrays.binarySearch(classes, index) < 0)
            .mapToObj(index -> Parameter.ofClass(Attribute.ARRIVAL_RATE, index).to(network, 0))
            .toList());
  }
}
