package io.queuenet.planner.internal.sweep;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.NotConvergedException;
import io.queuenet.error.QueuenetException;
import io.queuenet.error.TooLargeException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.WarningCode;
import io.queuenet.model.Network;
import io.queuenet.model.Warning;
import io.queuenet.planner.Scenario;
import io.queuenet.planner.internal.parameter.Parameter;
import io.queuenet.planner.internal.parameter.Varied;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Result;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Scenario}. It has a summary or a failure. */
record Row(
    Scenarios source,
    long index,
    Status status,
    @Nullable Summary summary,
    Optional<QueuenetException> failure)
    implements Scenario, Varied {

  static Row solve(Scenarios source, long index) {
    try {
      return new Row(source, index, Status.SOLVED, source.solve(index), Optional.empty());
    } catch (UnstableException failure) {
      return new Row(source, index, Status.UNSTABLE, null, Optional.of(failure));
    } catch (InvalidModelException failure) {
      return new Row(source, index, Status.INVALID, null, Optional.of(failure));
    } catch (TooLargeException failure) {
      return new Row(source, index, Status.TOO_LARGE, null, Optional.of(failure));
    } catch (NotConvergedException failure) {
      return new Row(source, index, Status.NOT_CONVERGED, null, Optional.of(failure));
    }
  }

  private Summary solved() {
    if (summary == null) {
      throw failure.orElseThrow();
    }
    return summary;
  }

  @Override
  public String label() {
    return source.label(index);
  }

  @Override
  public List<Double> values() {
    return source.values(index);
  }

  @Override
  public List<Parameter> parameters() {
    return source.parameters();
  }

  @Override
  public Network network() {
    return source.network(index);
  }

  @Override
  public String method() {
    return solved().method();
  }

  @Override
  public boolean exact() {
    return solved().exact();
  }

  @Override
  public List<String> warnings() {
    return WarningCode.texts(codedWarnings());
  }

  @Override
  public List<Warning> codedWarnings() {
    return solved().warnings();
  }

  @Override
  public List<ClassResult> classes() {
    return solved().classes();
  }

  @Override
  public Optional<String> bottleneck() {
    return solved().bottleneck();
  }

  @Override
  public double bottleneckUtilization() {
    return solved().utilization();
  }

  @Override
  public Result result() {
    return solved().result().get();
  }

  @Override
  public String toString() {
    return "Scenario[" + label() + ", " + status + "]";
  }
}
