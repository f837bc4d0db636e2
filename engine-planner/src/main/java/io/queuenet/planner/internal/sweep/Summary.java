package io.queuenet.planner.internal.sweep;

import io.queuenet.internal.result.FlatResult;
import io.queuenet.model.Warning;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Result;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The headline figures of a solved scenario, and the way to all the others. */
record Summary(
    String method,
    boolean exact,
    List<Warning> warnings,
    List<ClassResult> classes,
    Optional<String> bottleneck,
    double utilization,
    Supplier<Result> result) {

  static Summary of(FlatResult result) {
    int bottleneck = result.bottleneckStation();
    return new Summary(
        result.method(),
        result.exact(),
        result.codedWarnings(),
        result.classes(),
        result.bottleneck(),
        bottleneck < 0 ? 0 : result.means().utilization()[bottleneck],
        () -> result);
  }
}
