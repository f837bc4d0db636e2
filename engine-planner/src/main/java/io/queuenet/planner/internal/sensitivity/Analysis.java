package io.queuenet.planner.internal.sensitivity;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.TooLargeException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.Budget;
import io.queuenet.internal.Text;
import io.queuenet.internal.method.Classical;
import io.queuenet.internal.method.Derivatives;
import io.queuenet.internal.method.SolutionMethod;
import io.queuenet.internal.method.Task;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.open.Stability;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.planner.internal.Dispatch;
import io.queuenet.planner.internal.measure.Loads;
import io.queuenet.planner.internal.measure.Ranking;
import io.queuenet.planner.internal.measure.Scope;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves a network, and takes its gradient in the cheapest way that suits the method. */
public final class Analysis {

  private final FlatNetwork network;
  private final Scope scope;
  private final Dispatch dispatch;

  private final FlowSolver traffic;
  private final Flows flows;
  private final SolutionMethod standIn;
  private final Task task;
  private final boolean separable;
  private final Optional<Derivatives> own;
  private final FlatResult result;
  private final Inputs inputs;

  private @Nullable Linearisation linear;

  /** Makes the caller's form of one input's derivatives. */
  public interface Entries<T> {
    T of(String path, double value, double responseTime, double throughput, double elasticity);
  }

  /**
   * Solves the network.
   *
   * @param standIn gives an open network's derivatives where the method's own would take too long
   */
  public Analysis(FlatNetwork network, Scope scope, Dispatch dispatch, SolutionMethod standIn) {
    this.standIn = standIn;
    this.network = network;
    this.scope = scope;
    Dispatch quiet = dispatch.quiet();

    checkScope();
    traffic = FlowSolver.prepare(network, quiet.execution());
    flows = traffic.flows(network);
    if (Loads.areSimple(network)) {
      checkRoom();
    }
    task = quiet.task(flows);
    SolutionMethod method = dispatch.choose(task);
    separable = method.isSeparable(task);
    own = method.differentiate(task, scope.classIndex());
    result = own.map(Derivatives::result).orElseGet(() -> quiet.solve(task));
    this.dispatch = dispatch.like(result);
    inputs = new Inputs(result);
  }

  private void checkScope() {
    for (int index = 0; index < network.classes().size(); index++) {
      FlatClass owner = network.classes().get(index);
      boolean closed = owner.workload() == FlatClass.Workload.CLOSED;
      if (scope.counts(network, index)
          && (closed ? network.population(network.chainOf(index)) : owner.arrivalRate()) > 0) {
        return;
      }
    }
    throw new InvalidModelException(
        scope.isAll() ? "classes" : "classes." + network.classNames().get(scope.classIndex()),
        "sensitivity needs a class with arrivals or a population of its own");
  }

  /** A paced station can be solved at full load, but not a step beyond. */
  private void checkRoom() {
    double[] load = Stability.offeredLoads(flows);
    List<String> full =
        IntStream.range(0, load.length)
            .filter(station -> Stability.isOverloaded(network.stations(), station, load[station]))
            .mapToObj(network.stationNames()::get)
            .toList();
    if (!full.isEmpty()) {
      Stability.checkUnlessPaced(flows);
      throw new UnstableException(
          "there is no derivative at full load: the servers of "
              + Text.names(full)
              + " just keep up, and the least rise in a service time or an arrival rate leaves no steady state",
          full);
    }
  }

  public FlatResult result() {
    return result;
  }

  public Gradient gradient() {
    Gradient gradient = choose();
    for (int input = 0; input < inputs.count(); input++) {
      if (!Double.isFinite(gradient.responseTime()[input] + gradient.throughput()[input])) {
        String path = inputs.parameter(input).path(network);
        throw new TooLargeException(
            "the derivative by " + path + " is beyond the range of a double");
      }
    }
    return gradient;
  }

  private Gradient choose() {
    if (separable) {
      return adjoint("adjoint");
    }
    if (own.isPresent()) {
      return new FiniteDifferences(flows, result, scope, dispatch)
          .fillIdleClasses(gather(own.get()), inputs);
    }
    boolean hasStandIn =
        (network.hasClosedChain() ? Classical.MIXED : standIn.support()).accepts(network);
    boolean noisy = result.sampling().isPresent();
    double allowed = noisy || !hasStandIn ? Solves.NOISY_SECONDS : Budget.REFINEMENT_SECONDS;
    if (2 * dispatch.seconds(flows) * inputs.count() <= allowed) {
      return new FiniteDifferences(flows, result, scope, dispatch).compute(inputs);
    }
    if (!hasStandIn) {
      throw new TooLargeException(
          "the derivatives would take "
              + 2 * inputs.count()
              + (noisy
                  ? " simulations, which is too long; allow each fewer events"
                  : " solves, which is too long"));
    }
    Gradient rough =
        network.hasClosedChain()
            ? adjoint("linearised")
            : gather(standIn.differentiate(task, scope.classIndex()).orElseThrow());
    return rough.standingInFor(result.method());
  }

  private Gradient adjoint(String name) {
    return new AdjointGradient(flows, result, scope, inputs, linear(), traffic).compute(name);
  }

  private Gradient gather(Derivatives by) {
    double[] throughput = AdjointGradient.ownArrivals(network, scope, inputs);
    double[] byTime =
        inputs.gather(
            by.throughputByServiceTime(),
            new double[flows.rate().length],
            new double[network.classes().size()]);
    Arrays.setAll(throughput, input -> throughput[input] + byTime[input]);
    return Gradient.analytic(
        by.name(),
        inputs.gather(by.byServiceTime(), by.byArrivalRate(), by.byClassArrivalRate()),
        throughput);
  }

  /** Returns a gradient's entries, by falling size of elasticity. */
  public <T> List<T> rank(Gradient gradient, Entries<T> entries) {
    double[] values = inputs.values();
    double[] time = gradient.responseTime();
    double mean = scope.responseTime(result);
    return new Ranking<>(
        values.length,
        input -> -Math.abs(time[input] * values[input]),
        input ->
            entries.of(
                inputs.parameter(input).path(network),
                values[input],
                time[input] + 0.0, // adding 0 turns -0 into 0
                gradient.throughput()[input] + 0.0,
                mean > 0 ? time[input] * values[input] / mean + 0.0 : 0));
  }

  public <T> List<T> serverGains(ServerGains.Gains<T> gains) {
    return new ServerGains(
            flows, result, scope, Loads.areSimple(network) ? linear() : null, separable)
        .rank(dispatch, gains);
  }

  private Linearisation linear() {
    if (linear == null) {
      linear = new Linearisation(flows, result, scope);
    }
    return linear;
  }
}
