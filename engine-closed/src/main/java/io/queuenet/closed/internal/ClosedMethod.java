package io.queuenet.closed.internal;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.method.Classical;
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
    return Classical.MIXED;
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
