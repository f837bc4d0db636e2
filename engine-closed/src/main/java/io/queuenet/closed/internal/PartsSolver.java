package io.queuenet.closed.internal;

import io.queuenet.closed.internal.approximate.ApproximateSolver;
import io.queuenet.closed.internal.approximate.Approximation;
import io.queuenet.closed.internal.demand.Cost;
import io.queuenet.closed.internal.demand.DemandTable;
import io.queuenet.closed.internal.demand.Queue;
import io.queuenet.closed.internal.demand.ResultAssembly;
import io.queuenet.closed.internal.demand.StationLoads;
import io.queuenet.error.NotConvergedException;
import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Budget;
import io.queuenet.internal.Execution;
import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.result.ResultBuilder;
import io.queuenet.model.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One solve of a network with several chains: chooses a method for each independent part before any
 * is started, and then runs them.
 */
final class PartsSolver {
  private final Flows flows;
  private final ClosedMethod requested;
  private final Execution execution;
  private final double limit;
  private final List<Warning> warnings = new ArrayList<>();
  private final List<String> fallingStations = new ArrayList<>();
  private double exactSeconds;
  private double linearizerSeconds;
  private int iterations;
  private double residual;

  /** The least accurate method that any part needs, which names the result. */
  private ClosedMethod reported;

  private record Step(DemandTable part, ClosedMethod method, @Nullable ExactPlan plan) {}

  PartsSolver(Flows flows, ClosedMethod requested, Execution execution) {
    this.flows = flows;
    this.requested = requested;
    this.execution = execution;
    this.limit = requested == ClosedMethod.AUTO ? Budget.AUTO_SECONDS : Budget.NAMED_METHOD_SECONDS;
    this.reported = requested;
  }

  /** Chooses the methods and returns their estimated time, in place of solving. */
  double seconds() {
    double seconds = 0;
    for (DemandTable part : DemandTable.of(flows, StationLoads.of(flows)).independentParts()) {
      choose(part);
      seconds += ApproximateSolver.schweitzerSeconds(part);
    }
    return seconds + exactSeconds + linearizerSeconds;
  }

  FlatResult solve(Optional<String> obstacle) {
    StationLoads loads = StationLoads.of(flows);
    List<Step> steps = new ArrayList<>();
    for (DemandTable part : DemandTable.of(flows, loads).independentParts()) {
      steps.add(choose(part));
    }
    ResultAssembly assembly = new ResultAssembly(flows, loads);
    for (int index = 0; index < steps.size(); index++) {
      run(steps.get(index), assembly, share(index, steps.size()));
      execution.progress((index + 1.0) / steps.size());
    }
    ResultBuilder builder = ClosedSolver.builder(flows, reported, obstacle);
    for (Warning warning : warnings) {
      builder.warn(warning);
    }
    if (!fallingStations.isEmpty()) {
      builder.warn(
          WarningCode.LOW_ACCURACY.at(
              fallingStations,
              "the speedup falls at "
                  + Text.names(fallingStations)
                  + ", and "
                  + reported.key()
                  + " takes its last entry as the most that can be sustained; with few customers the"
                  + " true throughput may be much higher"));
    }
    if (reported.isApproximate()) {
      builder.convergence(iterations, residual);
    }
    return assembly.finish(builder);
  }

  private Step choose(DemandTable part) {
    if (requested.isApproximate()) {
      return requested == ClosedMethod.LINEARIZER
          ? linearize(part)
          : new Step(part, requested, null);
    }
    ExactPlan plan = new ExactPlan(part, requested, limit - exactSeconds);
    if (plan.cost().isWithin(limit - exactSeconds)) {
      exactSeconds += plan.cost().seconds();
      return new Step(part, requested, plan);
    }
    String need = Limits.size(part) + " would need " + Limits.excess(plan.cost(), limit);
    if (requested != ClosedMethod.AUTO) {
      throw new TooLargeException(
          requested.key() + " over " + need + "; use linearizer, or auto to have it chosen");
    }
    if (reported == ClosedMethod.AUTO) {
      reported = ClosedMethod.LINEARIZER;
      warnings.add(
          WarningCode.APPROXIMATE.of(
              "the results are approximate: an exact solution over " + need));
    }
    return linearize(part);
  }

  private Step linearize(DemandTable part) {
    Cost cost = ApproximateSolver.linearizerCost(part);
    if (cost.isWithin(limit - linearizerSeconds)) {
      linearizerSeconds += cost.seconds();
      return new Step(part, ClosedMethod.LINEARIZER, null);
    }
    String need = "linearizer would need " + Limits.excess(cost, limit);
    if (requested != ClosedMethod.AUTO) {
      throw new TooLargeException(need + "; use schweitzer");
    }
    fallBack(need);
    return new Step(part, ClosedMethod.SCHWEITZER, null);
  }

  private void fallBack(String reason) {
    if (reported != ClosedMethod.SCHWEITZER) {
      reported = ClosedMethod.SCHWEITZER;
      warnings.add(
          WarningCode.LOW_ACCURACY.of(reason + ", so the less accurate schweitzer was used"));
    }
  }

  /** Returns an execution that reports one step's progress as its share of the whole. */
  private Execution share(int index, int count) {
    return count == 1
        ? execution
        : new Execution(
            execution.threads(),
            execution.executor(),
            done -> execution.listener().accept((index + done) / count));
  }

  private void run(Step step, ResultAssembly assembly, Execution share) {
    DemandTable part = step.part();
    ExactPlan plan = step.plan();
    if (plan != null) {
      assembly.add(part, plan.solve(share));
      return;
    }
    Approximation approximation = approximate(step, share);
    assembly.add(part, approximation.solution());
    iterations += approximation.iterations();
    residual = Math.max(residual, approximation.residual());
    for (Queue queue : part.queues()) {
      if (queue.curve().exceedsCapacity()) {
        fallingStations.add(flows.network().stationNames().get(queue.station()));
      }
    }
  }

  private Approximation approximate(Step step, Execution share) {
    if (step.method() == ClosedMethod.LINEARIZER) {
      try {
        return ApproximateSolver.linearizer(step.part(), share);
      } catch (NotConvergedException failure) {
        if (requested != ClosedMethod.AUTO) {
          throw failure;
        }
        fallBack("linearizer did not converge");
      }
    }
    return ApproximateSolver.schweitzer(step.part());
  }
}
