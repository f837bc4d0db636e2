package io.queuenet.closed.internal.general;

import io.queuenet.closed.internal.ClosedMethod;
import io.queuenet.internal.method.Classical;
import io.queuenet.internal.method.SolutionMethod;
import io.queuenet.internal.method.Task;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Support;
import io.queuenet.internal.result.FlatResult;

/** {@link GeneralMva} as a method. */
public final class GeneralMethod implements SolutionMethod {
  public static final SolutionMethod METHOD = new GeneralMethod();

  private GeneralMethod() {}

  @Override
  public String key() {
    return GeneralMva.METHOD;
  }

  @Override
  public Support support() {
    return Classical.MIXED;
  }

  @Override
  public void require(FlatNetwork network) {
    SolutionMethod.super.require(network);
    ClosedMethod.requirePopulation(network, key());
  }

  @Override
  public boolean suits(Task task) {
    return task.network().hasClosedChain();
  }

  @Override
  public double seconds(Task task) {
    return 1e-5 * task.stops() + ClosedMethod.AUTO.seconds(task);
  }

  @Override
  public FlatResult solve(Task task) {
    return GeneralMva.solve(task.flows(), task.execution());
  }
}
