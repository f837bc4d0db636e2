package io.queuenet.planner.internal.sensitivity;

import io.queuenet.closed.internal.single.SingleChain;
import io.queuenet.closed.internal.single.ThroughputGradient;
import io.queuenet.error.InvalidModelException;
import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.planner.Method;
import io.queuenet.planner.Sensitivity.Derivative;
import io.queuenet.planner.Sensitivity.ServerGain;
import io.queuenet.planner.internal.Dispatch;
import io.queuenet.planner.internal.measure.Ranking;
import io.queuenet.planner.internal.measure.Scope;
import io.queuenet.planner.internal.measure.SolveCost;
import io.queuenet.qna.internal.twomoment.QnaGradient;
import io.queuenet.qna.internal.twomoment.Variant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Solves a network, and takes its gradient in the cheapest way that suits the method. */
public final class Analysis {
  private final FlatNetwork network;
  private final Scope scope;
  private final Dispatch dispatch;
  private final Execution quiet;
  private final FlowSolver traffic;
  private final Flows flows;
  private final Method method;
  private final FlatResult result;
  private final Inputs inputs;
  private @Nullable QnaGradient qna;
  private @Nullable Linearisation linear;

  private record Entry(
      String path, double value, double responseTime, double throughput, double elasticity)
      implements Derivative {}

  public Analysis(FlatNetwork network, Scope scope, Dispatch dispatch) {
    this.network = network;
    this.scope = scope;
    this.dispatch = dispatch;
    this.quiet = SolveCost.quiet(dispatch).execution();
    checkScope();
    traffic = FlowSolver.prepare(network, quiet);
    flows = traffic.flows(network);
    method = dispatch.choose(flows);
    result = variant().isPresent() ? qna().result() : SolveCost.quiet(dispatch).solve(flows);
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
    boolean exactClosed =
        method == Method.AUTO || method == Method.MVA || method == Method.CONVOLUTION;
    if (isSeparable()) {
      return adjoint("adjoint");
    }
    if (variant().isPresent()) {
      return new FiniteDifferences(flows, result, scope, dispatch)
          .fillIdleClasses(fromQna(), inputs);
    }
    if (exactClosed && result.exact() && network.chains().size() == 1) {
      return fromQueueLengths();
    }
    if (FiniteDifferences.areAffordable(flows, inputs, dispatch)) {
      return new FiniteDifferences(flows, result, scope, dispatch).compute(inputs);
    }
    Gradient rough = network.hasClosedChain() ? adjoint("linearised") : fromQna();
    return rough.standingInFor(result.method());
  }

  private boolean isSeparable() {
    return method == Method.JACKSON && result.exact();
  }

  private Gradient adjoint(String name) {
    return new AdjointGradient(flows, result, scope, inputs, linear(), traffic).compute(name);
  }

  private Gradient fromQna() {
    QnaGradient by = qna();
    return Gradient.analytic(
        "qna adjoint",
        inputs.gather(by.byServiceTime(), by.byArrivalRate(), by.byClassArrivalRate()),
        AdjointGradient.ownArrivals(network, scope, inputs));
  }

  /** The scope's throughput is a fixed multiple k of the chain's X, and R = (N / X − Z) / k. */
  private Gradient fromQueueLengths() {
    SingleChain chain = SingleChain.of(flows);
    ThroughputGradient by = ThroughputGradient.of(chain, quiet);
    double own = scope.throughput(result);
    int[] station = network.stops().station();
    double[] relative = new double[station.length];
    Arrays.setAll(
        relative, stop -> by.byDemand()[station[stop]] * flows.rate()[stop] / by.throughput());
    double[] none = {};
    double[] byInput = inputs.gather(relative, none, none);
    return Gradient.analytic(
        "covariance",
        Arrays.stream(byInput).map(change -> -change * chain.population() / own).toArray(),
        Arrays.stream(byInput).map(change -> change * own).toArray());
  }

  /** Returns a gradient's entries, by falling size of elasticity. */
  public List<Derivative> rank(Gradient gradient) {
    double[] values = inputs.values();
    double[] time = gradient.responseTime();
    double mean = scope.responseTime(result);
    return new Ranking<>(
        values.length,
        input -> -Math.abs(time[input] * values[input]),
        input ->
            new Entry(
                inputs.parameter(input).path(network),
                values[input],
                time[input] + 0.0, // adding 0 turns -0 into 0
                gradient.throughput()[input] + 0.0,
                mean > 0 ? time[input] * values[input] / mean + 0.0 : 0));
  }

  public List<ServerGain> serverGains() {
    return new ServerGains(flows, result, scope, linear(), isSeparable()).rank(dispatch);
  }

  private Optional<Variant> variant() {
    for (Variant variant : Variant.values()) {
      if (variant.method().equals(method.toString())) {
        return Optional.of(variant);
      }
    }
    return Optional.empty();
  }

  private QnaGradient qna() {
    if (qna == null) {
      qna = QnaGradient.of(flows, variant().orElse(Variant.QNA), scope.classIndex(), quiet);
    }
    return qna;
  }

  private Linearisation linear() {
    if (linear == null) {
      linear = new Linearisation(flows, result, scope);
    }
    return linear;
  }
}
