package io.queuenet.closed.internal.approximate;

import static io.queuenet.closed.internal.ClosedMethod.LINEARIZER;
import static io.queuenet.closed.internal.ClosedMethod.MVA;
import static io.queuenet.closed.internal.ClosedMethod.SCHWEITZER;
import static io.queuenet.closed.internal.Sample.Feature.OPEN_WORK;
import static io.queuenet.closed.internal.Sample.Feature.POOLS;
import static io.queuenet.closed.internal.Sample.Feature.SPEEDUPS;
import static io.queuenet.closed.internal.Sample.Feature.TWELVE_DECADES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.closed.internal.ClosedMethod;
import io.queuenet.closed.internal.ClosedSolver;
import io.queuenet.closed.internal.Sample;
import io.queuenet.closed.internal.Sample.Feature;
import io.queuenet.closed.internal.demand.DemandTable;
import io.queuenet.closed.internal.demand.StationLoads;
import io.queuenet.error.NotConvergedException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.generate.Networks;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ApproximateSolverTest {
  @Test
  void singleServersGiveTheTextbookValues() {
    Random random = new Random(1);
    int compared = 0;
    for (int trial = 0; trial < 40; trial++) {
      Sample drawn = Sample.random(random, 2 + random.nextInt(5), 1 + trial % 4, 8);
      int[] population = drawn.population().clone();
      Arrays.setAll(population, chain -> population[chain] + 1);
      Sample sample = Sample.of(population, drawn.thinkTime(), drawn.servers(), drawn.demand());
      checkThroughputs(sample.solve(SCHWEITZER), new TextbookLinearizer(sample).solve(0), 1e-6);
      double[] textbook = new TextbookLinearizer(sample).solve(3);
      if (overload(sample, textbook) < 1e-9) {
        checkThroughputs(sample.solve(LINEARIZER), textbook, 0.002);
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(35);
  }

  /** Returns how far throughputs exceed a capacity, which the textbook allows and we do not. */
  private static double overload(Sample sample, double[] throughput) {
    double overload = 0;
    for (int station = 0; station < sample.stations(); station++) {
      double work = 0;
      for (int chain = 0; chain < throughput.length; chain++) {
        work += throughput[chain] * sample.demand()[chain][station];
      }
      overload = Math.max(overload, work / sample.servers()[station] - 1);
    }
    return overload;
  }

  private static void checkThroughputs(Result result, double[] expected, double percent) {
    for (int chain = 0; chain < expected.length; chain++) {
      assertThat(result.classes().get(chain).throughput())
          .isCloseTo(expected[chain], withinPercentage(percent));
    }
  }

  @Test
  void linearizerIsCloseToExact() {
    assertThat(meanError()).isLessThan(0.002);
    assertThat(meanError(POOLS)).isLessThan(0.004);
    assertThat(meanError(POOLS, OPEN_WORK)).isLessThan(0.006);
    assertThat(meanError(POOLS, SPEEDUPS, OPEN_WORK)).isLessThan(0.02);
  }

  private static double meanError(Feature... features) {
    Random random = new Random(2);
    double sum = 0;
    int count = 0;
    for (int trial = 0; trial < 100; trial++) {
      Sample sample = Sample.random(random, 2 + random.nextInt(6), 1 + trial % 3, 20, features);
      Result exact = sample.solve(MVA);
      Result approximate = sample.solve(LINEARIZER);
      for (int chain = 0; chain < sample.classes(); chain++, count++) {
        double expected = exact.classes().get(chain).throughput();
        sum += Math.abs(approximate.classes().get(chain).throughput() / expected - 1);
      }
    }
    return sum / count;
  }

  @Test
  void openWorkBesideAnIdleChainSeesTheOpenQueue() {
    Sample sample =
        new Sample(
            new int[] {3},
            new double[] {1e9},
            new double[][] {{1, 1, 1}},
            new int[] {8, 1, 1},
            new double[][] {{}, {1, 1.8, 2.2}, {}},
            new double[] {7, 1.5, 0.6});
    Result exact = sample.solve(MVA);
    Result approximate = sample.solve(SCHWEITZER);
    for (Measure measure : Measure.values()) {
      for (int station = 0; station < 3; station++) {
        assertThat(approximate.values(measure)[station])
            .isCloseTo(exact.values(measure)[station], withinPercentage(0.05));
      }
    }
  }

  @Test
  void convergesWithinCapacityAtAnyPopulation() {
    Random random = new Random(3);
    for (int trial = 0; trial < 200; trial++) {
      int most = new int[] {3, 40, 5000, 10_000_000}[trial % 4];
      Feature spread = trial % 3 == 0 ? TWELVE_DECADES : OPEN_WORK;
      Sample sample =
          Sample.random(random, 1 + random.nextInt(10), 1 + random.nextInt(6), most, POOLS, spread);
      for (ClosedMethod method : List.of(SCHWEITZER, LINEARIZER)) {
        Result result = sample.solve(method);
        assertThat(result.exact()).isFalse();
        assertThat(result.convergence().orElseThrow().residual()).isLessThan(1e-9);
        for (int station = 0; station < sample.stations(); station++) {
          assertThat(result.values(Measure.THROUGHPUT)[station])
              .isLessThanOrEqualTo(sample.servers()[station] * (1 + 1e-14));
        }
        for (int chain = 0; chain < sample.classes(); chain++) {
          var means = result.classes().get(chain);
          assertThat(means.customers() + means.throughput() * sample.thinkTime()[chain])
              .isCloseTo(sample.population()[chain], withinPercentage(1e-9));
        }
      }
    }
  }

  @Test
  void aQueueHeldToCapacityHardlySlowsAChainThatHardlyUsesIt() {
    Sample sample =
        new Sample(
            new int[] {3000, 1},
            new double[2],
            new double[][] {{1, 1e-9}, {0, 1}},
            new int[] {1, 1},
            new double[][] {{}, {1.5, 1.1}},
            new double[2]);
    checkThroughputs(sample.solve(SCHWEITZER), new double[] {1, 1.1}, 1e-4);
    checkThroughputs(sample.solve(MVA), new double[] {1, 1.5}, 1e-4);
  }

  @Test
  void nearlyTiedBottlenecksTakeFewSteps() {
    Sample sample =
        Sample.of(
            new int[] {1_000_000}, new double[1], new int[] {1, 1}, new double[] {1, 1 - 1e-6});
    Result result = sample.solve(SCHWEITZER);
    // With q1 + q2 = N and 1/q2 - 1/q1 = 1e-6, the shares are in the golden ratio.
    assertThat(result.stations().get(0).customers())
        .isCloseTo(1e6 * (Math.sqrt(5) - 1) / 2, withinPercentage(0.01));
    assertThat(result.convergence().orElseThrow().iterations()).isLessThan(30);
  }

  @Test
  void threadsChangeNoDigit() {
    Flows flows = FlowSolver.solve(Networks.multiclass(600, 40, 50, 40, 4));
    Result serial = ClosedSolver.solve(flows, LINEARIZER, Execution.SERIAL);
    Result parallel = ClosedSolver.solve(flows, LINEARIZER, new Execution(3, null, done -> {}));
    assertThat(parallel.values(Measure.CUSTOMERS)).isEqualTo(serial.values(Measure.CUSTOMERS));
    assertThat(parallel.convergence()).isEqualTo(serial.convergence());
  }

  @Test
  void equationsThatAreNotMetGiveNoNumbers() {
    Flows flows = FlowSolver.solve(Networks.multiclass(50, 3, 50, 50, 5));
    Newton newton =
        new Newton(new Equations(new Model(DemandTable.of(flows, StationLoads.of(flows)))));
    newton.startCold();
    assertThatThrownBy(() -> newton.converge(-1, "schweitzer"))
        .isInstanceOf(NotConvergedException.class)
        .hasMessageContaining("schweitzer did not converge");
  }
}
