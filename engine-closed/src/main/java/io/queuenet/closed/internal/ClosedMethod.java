package io.queuenet.closed.internal;

import static io.queuenet.internal.model.Feature.ARRIVAL_SCV;
import static io.queuenet.internal.model.Feature.CLOSED_CLASSES;
import static io.queuenet.internal.model.Feature.FLOW_MULTIPLIER;
import static io.queuenet.internal.model.Feature.LCFS_PR;
import static io.queuenet.internal.model.Feature.OPEN_CLASSES;
import static io.queuenet.internal.model.Feature.PROCESSOR_SHARING;
import static io.queuenet.internal.model.Feature.ROUTE;
import static io.queuenet.internal.model.Feature.SERVERS;
import static io.queuenet.internal.model.Feature.SERVICE_BY_CLASS;
import static io.queuenet.internal.model.Feature.SERVICE_SCV;
import static io.queuenet.internal.model.Feature.SPEEDUP;
import static io.queuenet.internal.model.Feature.SWITCHES;
import static io.queuenet.internal.model.Feature.THINK_TIME;
import static io.queuenet.internal.model.Feature.VARIABILITY_FACTOR;
import static io.queuenet.internal.model.Feature.VISITS;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.method.Derivatives;
import io.queuenet.internal.method.PopulationCurve;
import io.queuenet.internal.method.SolutionMethod;
import io.queuenet.internal.method.Task;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Support;
import io.queuenet.internal.result.FlatResult;
import java.util.Locale;
import java.util.Optional;

/** The methods for networks with closed chains. */
public enum ClosedMethod implements SolutionMethod {
  /** Exact when that is affordable, and otherwise the best approximation that is. */
  AUTO,
  MVA,
  CONVOLUTION,
  SCHWEITZER,
  LINEARIZER;

  /** What the product form covers, and what these methods take the means of, with a warning. */
  public static final Support SUPPORT =
      Support.BARE
          .exact(OPEN_CLASSES, CLOSED_CLASSES, THINK_TIME, VISITS, ROUTE, SWITCHES)
          .exact(SERVERS, SPEEDUP, PROCESSOR_SHARING)
          .approximated(LCFS_PR, SERVICE_SCV, SERVICE_BY_CLASS, ARRIVAL_SCV)
          .approximated(FLOW_MULTIPLIER, VARIABILITY_FACTOR);

  /** Refuses a network without a closed class on behalf of a method. */
  public static void requirePopulation(FlatNetwork network, String method) {
    if (!network.hasClosedChain()) {
      throw new InvalidModelException(
          "method",
          method + " needs a class with a population; for an open network use auto or jackson");
    }
  }

  @Override
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Support support() {
    return SUPPORT;
  }

  @Override
  public void require(FlatNetwork network) {
    SolutionMethod.super.require(network);
    requirePopulation(network, key());
  }

  @Override
  public boolean suits(Task task) {
    return task.network().hasClosedChain() && task.hasProductForm();
  }

  @Override
  public double seconds(Task task) {
    return switch (this) {
      case SCHWEITZER -> 1e-6 * task.stops();
      case LINEARIZER -> 1e-6 * task.stops() * (1 + task.network().chains().size());
      case AUTO, MVA, CONVOLUTION ->
          2 * (5e-5 + 1e-7 * task.stops() + ClosedSolver.seconds(task.flows(), AUTO));
    };
  }

  @Override
  public FlatResult solve(Task task) {
    return ClosedSolver.solve(task.flows(), task.obstacle(), this, task.execution());
  }

  @Override
  public Optional<Derivatives> differentiate(Task task, int classIndex) {
    return isExactForOneChain(task)
        ? Optional.of(solve(task))
            .filter(FlatResult::exact)
            .map(result -> ChainExtras.derivatives(task, result, classIndex))
        : Optional.empty();
  }

  @Override
  public Optional<PopulationCurve> populationCurve(Task task) {
    return isExactForOneChain(task)
        ? ChainExtras.curve(task.flows(), (this == AUTO ? MVA : this).key())
        : Optional.empty();
  }

  private boolean isExactForOneChain(Task task) {
    return !isApproximate() && task.network().chains().size() == 1 && task.hasProductForm();
  }

  boolean isApproximate() {
    return this == SCHWEITZER || this == LINEARIZER;
  }
}
