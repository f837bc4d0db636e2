package io.queuenet.planner.internal.sweep;

import io.queuenet.internal.method.PopulationCurve;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.result.ClassMeans;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.model.Warning;
import io.queuenet.planner.internal.measure.Site;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Result;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The headline figures of a solved scenario, and the way to all the others. */
record Summary(
    String method,
    boolean exact,
    List<Warning> warnings,
    List<ClassResult> classes,
    Optional<String> bottleneck,
    double utilization,
    Supplier<Result> result) {

  /** A response time below this share of the think time is lost in n / X − Z. */
  private static final double LEAST_SHARE = 1e-6;

  /** Reads a curve by Little's law; null where only a whole solve keeps its digits. */
  static @Nullable Summary of(
      PopulationCurve curve, FlatNetwork network, int population, Supplier<Result> whole) {
    double rate = curve.throughput()[population];
    double time = population / rate - curve.thinkTime();
    if (!(time >= LEAST_SHARE * curve.thinkTime() && Double.isFinite(time + rate))) {
      return null;
    }
    return new Summary(
        curve.method(),
        true,
        curve.warnings(),
        List.of(new ClassMeans(network.classNames().get(0), rate, time, rate * time)),
        curve.bottleneck() < 0
            ? Optional.empty()
            : Optional.of(network.stationNames().get(curve.bottleneck())),
        Math.min(1, curve.utilization().applyAsDouble(population)),
        whole);
  }

  static Summary of(FlatResult result) {
    int resource = result.system().bottleneckResource();
    int bottleneck =
        resource < 0 ? result.bottleneckStation() : result.network().stations().count() + resource;
    return new Summary(
        result.method(),
        result.exact(),
        result.codedWarnings(),
        result.classes(),
        result.bottleneck(),
        bottleneck < 0 ? 0 : new Site(result.network(), bottleneck).utilization(result),
        () -> result);
  }
}
