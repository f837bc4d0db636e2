package io.queuenet.closed.internal.lattice;

import static io.queuenet.closed.internal.Sample.Feature.OPEN_WORK;
import static io.queuenet.closed.internal.Sample.Feature.POOLS;
import static io.queuenet.closed.internal.Sample.Feature.SPEEDUPS;
import static io.queuenet.closed.internal.Sample.Feature.TWELVE_DECADES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.closed.internal.ClosedMethod;
import io.queuenet.closed.internal.DecimalOracle;
import io.queuenet.closed.internal.Sample;
import io.queuenet.closed.internal.Sample.Feature;
import io.queuenet.closed.internal.approximate.ApproximateSolver;
import io.queuenet.closed.internal.demand.DemandTable;
import io.queuenet.closed.internal.demand.ResultAssembly;
import io.queuenet.closed.internal.demand.StationLoads;
import io.queuenet.closed.internal.kernel.Kernels;
import io.queuenet.closed.internal.kernel.LatticeKernel;
import io.queuenet.closed.internal.kernel.PlainLatticeKernel;
import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.result.ResultBuilder;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LatticeSolverTest {
  private static final LatticeKernel PLAIN = new PlainLatticeKernel();
  private static final LatticeKernel FASTEST = LatticeKernel.forSeconds(1);

  @Test
  void singleServersMatchDecimalConvolution() {
    checkRandom(1);
  }

  @Test
  void poolsAndSpeedupsMatchDecimalConvolution() {
    checkRandom(2, POOLS, SPEEDUPS);
  }

  @Test
  void mixedNetworksMatchDecimalConvolution() {
    checkRandom(3, POOLS, SPEEDUPS, OPEN_WORK);
  }

  @Test
  void everyMeanKeepsItsDigitsOverTwelveDecades() {
    checkRandom(4, POOLS, SPEEDUPS, TWELVE_DECADES);
  }

  private static void checkRandom(long seed, Feature... features) {
    Random random = new Random(seed);
    for (int trial = 0; trial < 25; trial++) {
      int classes = 1 + trial % 5;
      int most = new int[] {14, 8, 4, 2, 2}[classes - 1];
      Sample sample = Sample.random(random, 1 + random.nextInt(6), classes, most, features);
      new DecimalOracle(sample).check(1e-12, everyWay(sample));
    }
  }

  /** Solves by each method, plan and kernel, and through the front door. */
  private static Result[] everyWay(Sample sample) {
    List<Result> results = new ArrayList<>();
    for (int way = 0; way < 8; way++) {
      results.add(solve(sample, way % 2 == 0, way % 4 < 2, way < 4 ? PLAIN : FASTEST, 1));
    }
    results.add(sample.solve(ClosedMethod.MVA));
    results.add(sample.solve(ClosedMethod.CONVOLUTION));
    return results.toArray(new Result[0]);
  }

  private static Result solve(
      Sample sample, boolean meanValue, boolean split, LatticeKernel kernel, int threads) {
    Flows flows = sample.flows();
    StationLoads loads = StationLoads.of(flows);
    DemandTable table = DemandTable.of(flows, loads);
    double[] tilt = ApproximateSolver.roughThroughputs(table);
    ConvolutionPlan plan =
        new ConvolutionPlan(
            new Lattice(table.population()),
            LatticeSolver.thinking(table, tilt),
            LatticeSolver.factors(table, tilt),
            meanValue,
            split);
    Execution execution = new Execution(threads, null, done -> {});
    ResultAssembly assembly = new ResultAssembly(flows, loads);
    assembly.add(table, new LatticeSolver(table, tilt, plan).solve(kernel, execution));
    return assembly.finish(new ResultBuilder(flows, "mva", true));
  }

  @Test
  void theVectorKernelIsTheOneTested() {
    assertThat(FASTEST instanceof PlainLatticeKernel).isEqualTo(!Kernels.isVectorized());
  }

  @Test
  void manyStationsFillSeveralVectors() {
    Sample sample = Sample.random(new Random(5), 27, 2, 6, POOLS);
    new DecimalOracle(sample).check(1e-12, everyWay(sample));
  }

  @Test
  void aSaturatedPoolLosesNoDigits() {
    Sample sample =
        Sample.of(
            new int[] {90, 4},
            new double[] {1, 0.3},
            new int[] {16, 1, 30},
            new double[] {1, 0.05, 0.4},
            new double[] {2, 0.01, 3});
    new DecimalOracle(sample).check(1e-12, everyWay(sample));
  }

  @Test
  void theScaleOfTimeDoesNotMatter() {
    double expected = scaled(1).solve(ClosedMethod.MVA).classes().get(0).throughput();
    for (double scale : new double[] {1e-200, 1e200}) {
      for (Result result : everyWay(scaled(scale))) {
        assertThat(result.classes().get(0).throughput() * scale)
            .isCloseTo(expected, withinPercentage(1e-10));
      }
    }
  }

  private static Sample scaled(double scale) {
    return Sample.of(
        new int[] {60, 40},
        new double[] {30 * scale, 0},
        new int[] {1, 5},
        new double[] {scale, 2 * scale},
        new double[] {0.3 * scale, 4 * scale});
  }

  /** Two classes with the same demands are one, which a birth and death process solves. */
  @Test
  void thousandsOfCustomersAndServersNeitherOverflowNorUnderflow() {
    int servers = 900;
    int customers = 3000;
    double[] demand = {1};
    Sample sample =
        Sample.of(
            new int[] {2900, 100}, new double[] {2.3, 2.3}, new int[] {servers}, demand, demand);
    double logWeight = 0;
    double total = 0;
    double waiting = 0;
    for (int present = 0; present <= customers; present++) {
      double weight = Math.exp(logWeight - 1080);
      total += weight;
      waiting += weight * Math.max(0, present - servers);
      logWeight += Math.log((customers - present) / 2.3 / Math.min(present + 1, servers));
    }
    for (ClosedMethod method : List.of(ClosedMethod.MVA, ClosedMethod.CONVOLUTION)) {
      assertThat(sample.solve(method).stations().get(0).waiting())
          .isCloseTo(waiting / total, withinPercentage(1e-8));
    }
  }

  @Test
  void threadsChangeNoDigit() {
    Random random = new Random(6);
    double[][] demand = new double[4][];
    for (int chain = 0; chain < 4; chain++) {
      demand[chain] = random.doubles(100, 0.1, 1).toArray();
    }
    int[] servers = random.ints(100, 1, 2).toArray();
    servers[7] = 3;
    Sample sample = Sample.of(new int[] {18, 18, 18, 18}, new double[4], servers, demand);
    assertThat(solve(sample, true, true, FASTEST, 3).values(Measure.WAITING))
        .containsExactly(solve(sample, true, true, FASTEST, 1).values(Measure.WAITING));
  }

  @Test
  void aHopelessTiltIsRefusedRatherThanAnswered() {
    Flows flows = scaled(1).flows();
    DemandTable table = DemandTable.of(flows, StationLoads.of(flows));
    LatticeSolver solver = new LatticeSolver(table, new double[] {1, 1e-12}, true);
    assertThatThrownBy(() -> solver.solve(Execution.SERIAL)).isInstanceOf(TooLargeException.class);
  }
}
