package io.queuenet.planner;

import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.model.Network;
import io.queuenet.model.Warning;
import io.queuenet.planner.internal.Dispatch;
import io.queuenet.planner.internal.headroom.Growth;
import io.queuenet.planner.internal.headroom.Limit;
import io.queuenet.planner.internal.headroom.LimitSearch;
import io.queuenet.planner.internal.headroom.Saturation;
import io.queuenet.planner.internal.measure.Caveats;
import io.queuenet.planner.internal.measure.Goal;
import io.queuenet.planner.internal.measure.MeasuredPercentiles;
import io.queuenet.planner.internal.measure.Ranking;
import io.queuenet.planner.internal.measure.Scope;
import io.queuenet.planner.internal.measure.Site;
import io.queuenet.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * How far arrivals or populations can grow before a station saturates or a target is broken.
 * Instances are immutable.
 *
 * <pre>{@code
 * Headroom headroom = Headroom.of(network).target(Target.maxResponseTime(0.2)).solve();
 * }</pre>
 *
 * <p>Growth is a factor on today's load; below 1, the limit has already been passed. Arrivals
 * saturate a station when its utilization reaches 1. A population saturates it at the knee of the
 * throughput curve, where the station would be full if nobody had to wait; beyond that more
 * customers mostly add queueing, though a target may still hold there.
 *
 * <p>With losses, blocking, resources, balanced routing or priorities that can starve, arrivals are
 * raised until the solver finds no steady state. The factors of all but the {@link #bottleneck}
 * then go by the work offered.
 */
public final class Headroom {
  private final boolean population;
  private final double currentLoad;
  private final OptionalDouble saturation;
  private final OptionalDouble factor;
  private final OptionalDouble maxLoad;
  private final Optional<Limit> limit;
  private final Optional<Target> limitingTarget;
  private final List<StationLimit> stations;
  private final List<StationLimit> resources;
  private final Optional<String> bottleneck;
  private final boolean exact;
  private final List<Warning> warnings;

  /**
   * The growth at which one station or resource saturates. Only queuenet implements this interface.
   */
  public interface StationLimit {
    /** Returns its name. */
    String name();

    /** Returns the factor on today's load. */
    double factor();

    /** Returns the total arrival rate or population. */
    double load();
  }

  private record Saturating(String name, double factor, double load) implements StationLimit {}

  private Headroom(Builder question) {
    Dispatch dispatch = question.solver.dispatch();
    FlatNetwork network = question.network;
    Growth growth = new Growth(network, question.scope, dispatch.quiet().execution());
    List<Goal> goals = question.targets.stream().map(target -> target.toGoal(network)).toList();
    Saturation full = Saturation.of(growth, dispatch);
    double today = growth.total(1);
    population = growth.isPopulation();
    currentLoad = today;
    saturation = full.factor();
    int count = network.stations().count();
    stations = ranked(network, full.bySite(), 0, count, today);
    resources = ranked(network, full.bySite(), count, Site.count(network), today);
    bottleneck =
        full.site() < 0 ? Optional.empty() : Optional.of(new Site(network, full.site()).name());
    Optional<Limit> found =
        goals.isEmpty()
            ? Optional.empty()
            : Optional.of(
                LimitSearch.find(
                    growth,
                    goals,
                    dispatch.measuring(MeasuredPercentiles.needed(goals, network)),
                    full));
    Limit.Kind kind = found.map(Limit::kind).orElse(Limit.Kind.SATURATION);
    limit = found.filter(end -> end.kind() == Limit.Kind.GOAL);
    limitingTarget = limit.map(end -> question.targets.get(end.goal()));
    factor =
        switch (kind) {
          case SATURATION -> saturation;
          case GOAL, REFUSED, LARGEST_POPULATION -> OptionalDouble.of(found.orElseThrow().factor());
          case NONE, NONE_IN_SIGHT -> OptionalDouble.empty();
        };
    maxLoad =
        factor.stream()
            .map(f -> kind == Limit.Kind.SATURATION ? f * today : growth.total(f))
            .findAny();
    Optional<FlatResult> judged =
        found
            .filter(
                end -> end.kind() != Limit.Kind.SATURATION || end.result().sampling().isPresent())
            .map(Limit::result);
    Optional<Warning> doubt = found.flatMap(end -> end.doubt(growth));
    exact =
        doubt.isEmpty()
            && (full.doubt().isEmpty() || kind == Limit.Kind.GOAL)
            && judged.map(Result::exact).orElse(true)
            && goals.stream().noneMatch(goal -> goal.kind() == Goal.Kind.PERCENTILE);
    List<Warning> all =
        new ArrayList<>(judged.map(Result::codedWarnings).orElseGet(growth::warnings));
    doubt.ifPresent(all::add);
    full.doubt().ifPresent(all::add);
    found.ifPresent(end -> all.addAll(Caveats.of(goals, end.result())));
    warnings = List.copyOf(all);
  }

  private static List<StationLimit> ranked(
      FlatNetwork network, double[] factors, int from, int to, double today) {
    int[] sites =
        IntStream.range(from, to).filter(site -> Double.isFinite(factors[site])).toArray();
    return new Ranking<>(
        sites.length,
        k -> factors[sites[k]],
        k ->
            new Saturating(
                new Site(network, sites[k]).name(), factors[sites[k]], factors[sites[k]] * today));
  }

  /** Starts the question. Without a target, the limit is saturation. */
  public static Builder of(Network network) {
    return new Builder(FlatNetwork.of(network));
  }

  /** Tells whether the load that grows is a population, and not an arrival rate. */
  public boolean growsPopulation() {
    return population;
  }

  /** Returns today's total of the arrival rates or populations that grow. */
  public double currentLoad() {
    return currentLoad;
  }

  /**
   * Returns the largest growth at which every target holds; nothing if there is no limit. Without
   * targets, or if arrivals saturate a station before they break one, it is the {@link
   * #saturationFactor}. Populations are tried up to about a billion, with a warning if that ends
   * the search.
   */
  public OptionalDouble factor() {
    return factor;
  }

  /** Returns the total arrival rate or population at that {@link #factor}. */
  public OptionalDouble maxLoad() {
    return maxLoad;
  }

  /**
   * Returns the growth that saturates the first station or resource; nothing if only delays feel
   * it, or if all that cannot be served is lost.
   */
  public OptionalDouble saturationFactor() {
    return saturation;
  }

  /** Returns the target that breaks first, if any does. */
  public Optional<Target> limitingTarget() {
    return limitingTarget;
  }

  /** Returns the network solved at the limit, if a target sets it. */
  public Optional<Result> result() {
    return limit.map(Limit::result);
  }

  /** Returns the stations that the growth can saturate, in the order they give way. */
  public List<StationLimit> stations() {
    return stations;
  }

  /** Returns the same for the resources. */
  public List<StationLimit> resources() {
    return resources;
  }

  /** Returns the name of the station or resource that gives way first, if any does. */
  public Optional<String> bottleneck() {
    return bottleneck;
  }

  /**
   * Tells whether theory makes the limit exact, as it does for saturation unless a simulation
   * judged the targets on the way.
   */
  public boolean exact() {
    return exact;
  }

  /** Returns what the reader should know before trusting the limit. */
  public List<String> warnings() {
    return WarningCode.texts(codedWarnings());
  }

  /** Returns {@link #warnings} with a stable code and the stations concerned. */
  public List<Warning> codedWarnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return "Headroom[" + (factor.isEmpty() ? "no limit" : Text.number(factor.getAsDouble())) + "]";
  }

  /** What grows, and what must hold. Not thread-safe. */
  public static final class Builder {
    private final FlatNetwork network;
    private final List<Target> targets = new ArrayList<>();
    private Solver solver = Solver.create();
    private Scope scope = Scope.ALL;

    private Builder(FlatNetwork network) {
      this.network = network;
    }

    /** Sets the solver that judges the targets, and whose listener hears the progress. */
    public Builder solver(Solver solver) {
      this.solver = Objects.requireNonNull(solver, "solver");
      return this;
    }

    /** Adds a target. One on throughput must be for a class that does not grow. */
    public Builder target(Target target) {
      targets.add(Objects.requireNonNull(target, "target"));
      return this;
    }

    /** Grows one class alone. Default: all arrivals or, if there are none, all populations. */
    public Builder forClass(String name) {
      scope = Scope.of(network, Optional.of(name));
      return this;
    }

    /**
     * Finds the limit. Besides the errors of {@link Solver#solve}, it throws:
     *
     * @throws io.queuenet.error.UnreachableTargetException with the best possible figure, if a
     *     target is broken today, and no lighter load mends it
     * @throws io.queuenet.error.UnstableException if the load that does not grow is too much alone
     * @throws io.queuenet.error.TooLargeException with the populations known to hold and to break,
     *     if the search runs out of work
     */
    public Headroom solve() {
      return new Headroom(this);
    }
  }
}
