package io.queuenet.planner;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Range;
import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Network;
import io.queuenet.model.Warning;
import io.queuenet.planner.internal.Dispatch;
import io.queuenet.planner.internal.measure.Caveats;
import io.queuenet.planner.internal.measure.Goal;
import io.queuenet.planner.internal.measure.MeasuredPercentiles;
import io.queuenet.planner.internal.measure.Scope;
import io.queuenet.planner.internal.measure.Site;
import io.queuenet.planner.internal.parameter.Parameter;
import io.queuenet.planner.internal.sizing.Brief;
import io.queuenet.planner.internal.sizing.Plan;
import io.queuenet.planner.internal.sizing.Sizer;
import io.queuenet.result.Result;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The cheapest counts of servers, replicas, units and buffer places that meet some targets, or the
 * best ones within a budget. Instances are immutable.
 *
 * <pre>{@code
 * Sizing sizing = Sizing.of(network).target(Target.maxResponseTime(0.2)).solve();
 * }</pre>
 *
 * <p>The model's own counts may be too low or too high, and may leave it overloaded. Delays and
 * stations with a speedup stay as they are. Stations whose servers cost nothing get the fewest that
 * keep the others at their cheapest, and so do buffers. A station with replicas is scaled by
 * replicas.
 *
 * <p>An open product-form network is sized exactly, unless a target is a percentile. Other cases
 * take a search of about a second, which proves its answer optimal only when the rival counts are
 * few. Either way the counts meet the targets according to the solver, and are the same on every
 * run.
 */
public final class Sizing {
  private final Plan plan;
  private final Brief brief;
  private final List<Target> targets;
  private final List<Double> achieved;
  private final List<Warning> caveats;

  private Sizing(Plan plan, Brief brief, List<Target> targets) {
    this.targets = targets;
    this.plan = plan;
    this.brief = brief;
    this.achieved = brief.goals().stream().map(goal -> goal.value(plan.result())).toList();
    this.caveats = Caveats.of(brief.goals(), plan.result());
  }

  /** Starts a sizing, which needs a target or a budget. */
  public static Builder of(Network network) {
    return new Builder(FlatNetwork.of(network));
  }

  /** Returns the network with the chosen counts. */
  public Network network() {
    return plan.result().network();
  }

  /** Returns the result of that network. */
  public Result result() {
    return plan.result();
  }

  /**
   * Returns the sum of cost times servers or units, over all replicas and resources but no delay.
   */
  public double cost() {
    return plan.cost();
  }

  /** Returns the mean response time that a budget minimises: everyone's, or the chosen class's. */
  public double responseTime() {
    return brief.scope().responseTime(plan.result());
  }

  /** Returns the targets, in the order they were given. */
  public List<Target> targets() {
    return targets;
  }

  /** Returns the figure that each of the {@link #targets} limits. */
  public List<Double> achieved() {
    return achieved;
  }

  /**
   * Tells whether it is proven that, by the solver's figures, no other counts are better. Simulated
   * figures prove nothing.
   */
  public boolean optimal() {
    return plan.proof() == Plan.Proof.OPTIMAL;
  }

  /**
   * Returns a figure that no counts can beat, if one is known: a cost or, given a budget, a {@link
   * #responseTime}. It equals the figure achieved if that is {@link #optimal}.
   */
  public OptionalDouble lowerBound() {
    double figure = brief.budget().isPresent() ? responseTime() : cost();
    return optimal()
        ? OptionalDouble.of(figure)
        : plan.lowerBound().stream().map(bound -> Math.min(bound, figure)).findAny();
  }

  /** Returns what to know before trusting the counts, beyond the result's own warnings. */
  public List<String> warnings() {
    return WarningCode.texts(codedWarnings());
  }

  /** Returns {@link #warnings} with a stable code and the stations concerned. */
  public List<Warning> codedWarnings() {
    List<Warning> warnings = new ArrayList<>();
    if (!optimal() && (brief.budget().isPresent() || lowerBound().orElse(-1) < cost())) {
      String how =
          plan.proof() == Plan.Proof.STOPPED_EARLY
              ? "the exact search stopped early"
              : "the counts come from a heuristic search"
                  + (plan.result().sampling().isPresent() ? " on simulated figures" : "");
      String figure = brief.budget().isPresent() ? "response time" : "cost";
      OptionalDouble bound = lowerBound();
      warnings.add(
          WarningCode.SEARCH_INCOMPLETE.of(
              how
                  + ", so a lower "
                  + figure
                  + " may be possible"
                  + (bound.isEmpty()
                      ? ""
                      : ", but none below " + Text.number(bound.getAsDouble(), 8))));
    }
    warnings.addAll(caveats);
    warnings.addAll(plan.doubts());
    return List.copyOf(warnings);
  }

  @Override
  public String toString() {
    return "Sizing[cost " + Text.number(cost(), 10) + (optimal() ? ", optimal]" : "]");
  }

  /** What to size for. Not thread-safe. */
  public static final class Builder {
    private static final Set<Attribute> CHOSEN =
        Set.of(
            Attribute.SERVERS,
            Attribute.REPLICAS,
            Attribute.CAPACITY,
            Attribute.UNITS,
            Attribute.RESOURCE_CAPACITY);

    private final FlatNetwork network;
    private final List<Goal> goals = new ArrayList<>();
    private final List<Target> targets = new ArrayList<>();
    private final Set<Parameter> kept = new HashSet<>();
    private Solver solver = Solver.create();
    private OptionalDouble budget = OptionalDouble.empty();
    private Scope scope = Scope.ALL;

    private Builder(FlatNetwork network) {
      this.network = network;
    }

    /** Sets the solver that judges the counts, and whose listener hears the progress. */
    public Builder solver(Solver solver) {
      this.solver = Objects.requireNonNull(solver, "solver");
      return this;
    }

    /** Adds a target. All must be met. */
    public Builder target(Target target) {
      goals.add(target.toGoal(network));
      targets.add(target);
      return this;
    }

    /** Asks for the least mean response time at no more than this cost, not for the least cost. */
    public Builder budget(double cost) {
      budget = OptionalDouble.of(Range.NON_NEGATIVE.require("budget", cost));
      return this;
    }

    /** Spends the budget on one class's response time. Default: everyone's. */
    public Builder forClass(String name) {
      scope = Scope.of(network, Optional.of(name));
      return this;
    }

    /**
     * Leaves a station or a resource as it is. It still counts in the cost.
     *
     * @param name its name; or a path such as {@code stations.desk.servers}, to keep that alone
     */
    public Builder keep(String name) {
      if (name.matches("(stations|resources)\\..*")
          && Site.all(network).noneMatch(site -> site.name().equals(name))) {
        Parameter value = Parameter.parse(network, name);
        if (!CHOSEN.contains(value.attribute())) {
          throw new InvalidModelException(name, "is never changed by a sizing");
        }
        kept.add(value);
        return this;
      }
      for (Site site : Site.named(network, name)) {
        site.scaledBy().map(site::parameter).ifPresent(kept::add);
        kept.add(site.parameter(Attribute.CAPACITY));
      }
      return this;
    }

    /**
     * Sizes the network. Besides the errors of {@link Solver#solve}, it throws:
     *
     * @throws io.queuenet.error.UnreachableTargetException with the best possible figure, if a
     *     target is out of reach; with the least cost, if the budget cannot carry the load
     * @throws io.queuenet.error.UnstableException if a station that is not sized is overloaded
     * @throws TooLargeException if the search runs out of work before any counts meet the targets
     */
    public Sizing solve() {
      if (goals.isEmpty() && budget.isEmpty()) {
        throw new InvalidModelException("sizing", "needs a target or a budget");
      }
      Brief brief = new Brief(List.copyOf(goals), budget, scope);
      Dispatch dispatch = solver.dispatch().measuring(MeasuredPercentiles.needed(goals, network));
      Plan plan = Sizer.size(network, brief, kept, dispatch);
      if (!Double.isFinite(plan.cost())) {
        throw new TooLargeException("the cost is beyond the range of a double");
      }
      return new Sizing(plan, brief, List.copyOf(targets));
    }
  }
}
