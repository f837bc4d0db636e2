package io.queuenet.qna.internal.twomoment;

import io.queuenet.internal.method.Classical;
import io.queuenet.internal.method.Derivatives;
import io.queuenet.internal.method.SolutionMethod;
import io.queuenet.internal.method.Task;
import io.queuenet.internal.model.Support;
import io.queuenet.internal.result.FlatResult;
import java.util.Optional;

/** The forms of the two-moment method. All remove immediate feedback first. */
public enum Variant implements SolutionMethod {
  /** Whitt's 1983 form: hybrid merging, a floor under the service SCV, and the KLB correction. */
  QNA("qna"),
  /** The textbook form: merging by rates alone, no floor and no correction. */
  BASIC("qna-basic"),
  /** The textbook form with every queue's departures as they would be at saturation. */
  HEAVY_TRAFFIC("heavy-traffic"),
  /** {@link #QNA} with Whitt's 1993 mean wait at FCFS stations with several servers. */
  QNA_1993("qna-1993");

  private final String method;

  Variant(String method) {
    this.method = method;
  }

  @Override
  public String key() {
    return method;
  }

  @Override
  public Support support() {
    return Classical.OPEN;
  }

  @Override
  public double seconds(Task task) {
    return 5e-7 * task.stops() + 5e-8 * task.network().routing().target().length;
  }

  @Override
  public FlatResult solve(Task task) {
    return Qna.solve(task.flows(), this, task.execution());
  }

  @Override
  public Optional<Derivatives> differentiate(Task task, int classIndex) {
    QnaGradient by = QnaGradient.of(task.flows(), this, classIndex, task.execution());
    return Optional.of(
        new Derivatives(
            "qna adjoint",
            by.result(),
            by.byServiceTime(),
            by.byArrivalRate(),
            by.byClassArrivalRate(),
            new double[by.byServiceTime().length]));
  }

  boolean isRefined() {
    return this == QNA || this == QNA_1993;
  }
}
