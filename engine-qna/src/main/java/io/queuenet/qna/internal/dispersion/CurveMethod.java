package io.queuenet.qna.internal.dispersion;

import io.queuenet.internal.Execution;
import io.queuenet.internal.method.Classical;
import io.queuenet.internal.method.SolutionMethod;
import io.queuenet.internal.method.Task;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.Support;
import io.queuenet.internal.result.FlatResult;
import java.util.function.BiFunction;

/** A method that propagates curves of dispersion, whose cost is mostly in the propagation. */
record CurveMethod(String key, BiFunction<Flows, Execution, FlatResult> solver)
    implements SolutionMethod {
  @Override
  public Support support() {
    return Classical.OPEN;
  }

  @Override
  public double seconds(Task task) {
    return 3e-5 * task.stops();
  }

  @Override
  public FlatResult solve(Task task) {
    return solver.apply(task.flows(), task.execution());
  }
}
