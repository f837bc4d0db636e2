package io.queuenet.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertAll;

import io.queuenet.closed.Bounds;
import io.queuenet.closed.ClosedAnalysis;
import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.method.SolutionMethod;
import io.queuenet.internal.method.Task;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FeatureUse;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.ProductForm;
import io.queuenet.model.Network;
import io.queuenet.model.Warning;
import io.queuenet.open.OpenAnalysis;
import io.queuenet.open.Traffic;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import io.queuenet.sim.SimulationResult;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** No method passes over a feature: the answer changes, or it warns, or it refuses. */
class MethodContractTest {
  private static final Set<String> OF_EVERY_RUN =
      Set.of("simulated", "imprecise", "unreliable-intervals");

  @ParameterizedTest
  @EnumSource
  void everyMethodDoesWithAFeatureWhatItDeclares(Feature feature) {
    assertAll(
        Arrays.stream(Method.values())
            .map(method -> () -> check(method, feature, needsPopulation(method))));
  }

  @ParameterizedTest
  @EnumSource
  void theOpenAnalysesTakeAFeatureOrNameItsPlace(Feature feature) {
    if (ProductForm.SUPPORT.of(feature).isPresent()) {
      return;
    }
    Network network = FeatureSamples.of(feature, false).with();
    Feature first = ProductForm.SUPPORT.refused(FlatNetwork.of(network)).orElseThrow();
    assertRefuses(() -> OpenAnalysis.of(network), network, first);
    Set<Feature> changesFlows =
        Set.of(
            Feature.CAPACITY,
            Feature.PATIENCE,
            Feature.ROW_BALANCING,
            Feature.OPERATIONS,
            Feature.RESOURCES);
    if (changesFlows.contains(first)) {
      assertRefuses(() -> Traffic.of(network), network, first);
    } else {
      assertThat(Traffic.of(network).arrivalRates()[1]).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void thePlanningQuestionsRefuseWhatTheirMethodRefuses(Feature feature) {
    Solver solver = Solver.builder().method(Method.JACKSON).build();
    FlatNetwork network = FlatNetwork.of(FeatureSamples.of(feature, false).with());
    Feature refused = solver.dispatch().candidates().get(0).support().refused(network).orElse(null);
    if (refused == null || refused == Feature.CLOSED_CLASSES) {
      return;
    }
    Target target = Target.maxResponseTime(100);
    assertAll(
        Stream.<ThrowingCallable>of(
                () -> Sizing.of(network).solver(solver).target(target).solve(),
                () -> Headroom.of(network).solver(solver).target(target).solve(),
                () -> Sensitivity.of(network).solver(solver).solve(),
                () -> Sweep.of(network).solver(solver).run(Scenario::classes))
            .map(question -> () -> assertRefuses(question, network, refused)));
  }

  @Test
  void theClosedAnalysesNameThePlaceOfAFeatureThatTheyRefuse() {
    Network network =
        Network.builder()
            .station("a", s -> s.serviceTime(1).replicas(2))
            .customerClass("users", c -> c.population(3).route("a"))
            .build();
    assertRefuses(() -> ClosedAnalysis.of(network), network, Feature.REPLICAS);
    assertRefuses(() -> Bounds.balancedJob(network), network, Feature.REPLICAS);
    assertRefuses(() -> Bounds.asymptotic(network, "users"), network, Feature.REPLICAS);
  }

  private static boolean needsPopulation(Method method) {
    return method.toString().matches(".*mva|convolution|schweitzer|linearizer");
  }

  private static void check(Method method, Feature feature, boolean mixed) {
    FeatureSamples samples = FeatureSamples.of(feature, mixed);
    FlatNetwork with = FlatNetwork.of(samples.with());
    assertThat(with.uses(feature)).isTrue();
    assertThat(FlatNetwork.of(samples.without()).uses(feature)).isFalse();
    Solver solver = Solver.builder().method(method).events(160_000).build();
    List<SolutionMethod> candidates = solver.dispatch().candidates();
    if (candidates.stream().noneMatch(candidate -> candidate.support().accepts(with))) {
      Feature refused = candidates.get(candidates.size() - 1).support().refused(with).orElseThrow();
      if (refused == Feature.CLOSED_CLASSES) {
        assertThatThrownBy(() -> solver.solve(with)).hasMessageContaining("open networks only");
      } else {
        assertRefuses(() -> solver.solve(with), with, refused);
      }
      return;
    }
    SolutionMethod chosen = solver.dispatch().choose(new Task(with, Execution.SERIAL));
    Result after = solver.solve(with);
    if (method == Method.AUTO && chosen.isNoisy()) {
      assertThat(after.warnings().get(0)).contains(feature.toString(), "auto simulated");
    }
    boolean hadClosedClass = FlatNetwork.of(samples.without()).hasClosedChain();
    if (method != Method.AUTO && !chosen.isNoisy() && hadClosedClass != mixed) {
      // The method solves one kind of network, and the feature is what makes this one of that kind.
      return;
    }
    Result before =
        (chosen.isNoisy() && method == Method.AUTO
                ? Solver.builder().method(Method.SIMULATION).events(160_000).build()
                : solver)
            .solve(samples.without());
    // A product-form method solves fcfs as ps, and shows that it knows them apart by its warning.
    boolean changed =
        differ(before, after)
            || before.codedWarnings().stream()
                .anyMatch(
                    warning ->
                        warning.code().equals("feature-ignored")
                            && !after.codedWarnings().contains(warning));
    List<Warning> added =
        after.codedWarnings().stream()
            .filter(
                warning ->
                    !OF_EVERY_RUN.contains(warning.code())
                        && !before.codedWarnings().contains(warning))
            .toList();
    String label = method + " with " + feature;
    switch (chosen.support().of(feature).orElseThrow()) {
      case EXACT -> {
        assertThat(changed).as(label).isEqualTo(feature != Feature.COST);
        assertThat(after.exact() || !before.exact()).as(label + " stays exact").isTrue();
      }
      case APPROXIMATED -> assertThat(changed || !added.isEmpty()).as(label).isTrue();
      case IGNORED -> {
        assertThat(changed || after.exact()).as(label).isFalse();
        assertThat(added)
            .as(label)
            .anyMatch(warning -> warning.text().contains(feature.toString()));
      }
    }
  }

  private static void assertRefuses(ThrowingCallable call, Network network, Feature feature) {
    assertThatThrownBy(call)
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining(FeatureUse.of(FlatNetwork.of(network), feature).place())
        .hasMessageContaining("cannot take " + feature);
  }

  /** Simulated figures must differ by more than both intervals, or other dice would pass. */
  private static boolean differ(Result before, Result after) {
    for (Measure measure : List.of(Measure.CUSTOMERS, Measure.THROUGHPUT)) {
      for (int station = 0; station < 2; station++) {
        int at = station;
        double noise =
            noise(before, run -> run.halfWidths(measure)[at])
                + noise(after, run -> run.halfWidths(measure)[at]);
        if (Math.abs(before.values(measure)[at] - after.values(measure)[at]) > noise) {
          return true;
        }
      }
    }
    for (String name : before.network().classNames()) {
      if (after.network().classNames().contains(name)
          && Math.abs(
                  before.customerClass(name).responseTime()
                      - after.customerClass(name).responseTime())
              > noise(before, name) + noise(after, name)) {
        return true;
      }
    }
    return false;
  }

  private static double noise(Result result, String className) {
    int index = result.network().classIndex(className);
    return noise(result, run -> run.classHalfWidths().get(index).responseTime());
  }

  private static double noise(Result result, Function<SimulationResult, Double> halfWidth) {
    return Solver.simulationOf(result).map(halfWidth).orElse(1e-6);
  }
}
