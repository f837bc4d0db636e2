package io.queuenet.internal.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.queuenet.error.SolveInterruptedException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.model.Transitions;
import io.queuenet.internal.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class TrafficEquationsTest {
  /** Rows with self-loops, repeats, zeros and weights that span the given decades. */
  private static Transitions random(int size, int decades, double exit, Random random) {
    int degree = 1 + random.nextInt(4);
    int[] start = IntStream.rangeClosed(0, size).map(node -> node * degree).toArray();
    int[] target = random.ints((long) size * degree, 0, size).toArray();
    double[] probability = new double[target.length];
    double[] exits = new double[size];
    for (int node = 0; node < size; node++) {
      exits[node] = exit * random.nextDouble(0.1, 1);
      double sum = 0;
      for (int move = start[node]; move < start[node + 1]; move++) {
        boolean zero = move > start[node] && random.nextInt(20) == 0;
        probability[move] = zero ? 0 : Math.pow(10, -decades * random.nextDouble());
        sum += probability[move];
      }
      for (int move = start[node]; move < start[node + 1]; move++) {
        probability[move] *= (1 - exits[node]) / sum;
      }
    }
    return new Transitions(start, target, probability, exits);
  }

  private static Transitions scaled(Transitions matrix, double multiplier) {
    return new Transitions(
        matrix.start(),
        matrix.target(),
        Arrays.stream(matrix.probability()).map(chance -> chance * multiplier).toArray(),
        Arrays.stream(matrix.exit()).map(exit -> 1 - multiplier * (1 - exit)).toArray());
  }

  @Test
  void everyEntryMatchesHighPrecisionElimination() {
    Random random = new Random(1);
    for (int trial = 0; trial < 80; trial++) {
      int size = 1 + random.nextInt(trial % 2 == 0 ? 20 : 60);
      double exit = Math.pow(10, -random.nextInt(16));
      Transitions matrix = random(size, random.nextInt(13), exit, random);
      double[] right = new double[size];
      right[random.nextInt(size)] = Math.pow(10, random.nextInt(-100, 100));
      right[random.nextInt(size)] += 1;
      TrafficEquations solver = new TrafficEquations(matrix);
      assertThat(Exact.error(solver.solve(right), Exact.solve(matrix, right, false)))
          .isLessThan(1e-12);
      assertThat(Exact.error(solver.solveAdjoint(right), Exact.solve(matrix, right, true)))
          .isLessThan(1e-12);
    }
  }

  @ParameterizedTest
  @EnumSource(LargeBlock.Method.class)
  void eachMethodSolvesBothDirectionsAndBothSigns(LargeBlock.Method method) {
    Circulation network =
        new Circulation(60).mesh(0, 45, 1).attach(45, node -> node - 40).passage(3, 50, 0.3);
    Transitions block = network.matrix();
    double[] signed = new Random(2).doubles(60, -1, 2).toArray();
    BlockSolver solver = new LargeBlock(block, new Effort(Execution.SERIAL), method, true);
    for (boolean adjoint : new boolean[] {true, false}) {
      double[] values = signed.clone();
      assertThat(solver.solve(values, adjoint)).isTrue();
      assertThat(Exact.error(values, Exact.solve(block, signed, adjoint))).isLessThan(1e-11);
    }
  }

  static Stream<Arguments> hardShapes() {
    return Stream.of(
        arguments("mesh", new Circulation(5000).mesh(0, 5000, 1).leak(0.5)),
        arguments("nearly closed", new Circulation(3000).mesh(0, 3000, 1).passage(0, 5, 1e-13)),
        arguments("weak clusters", new Circulation(8000).clusters(4, 1e-14).passage(0, 5, 1e-9)),
        arguments("bridges", new Circulation(8000).clusters(4, 1).passage(0, 5000, 1e-3)),
        arguments("grid", new Circulation(3600).lattice(60, 1).leak(1e-12)),
        arguments("steep grid", new Circulation(3600).lattice(60, 1e-3).passage(0, 1, 1e-6)),
        arguments("cube", new Circulation(1728).lattice(12, 0.1).passage(0, 1, 1e-6)),
        arguments("path", new Circulation(20_000).attach(1, node -> node - 1).leak(1e-10)),
        arguments("hub", new Circulation(20_000).attach(1, node -> 0).passage(0, 9, 1e-9)),
        arguments("tree", new Circulation(9000).attach(1, node -> node / 3).passage(0, 9, 1e-9)),
        arguments(
            "mesh with a tail",
            new Circulation(4000)
                .mesh(0, 3900, 1)
                .attach(3900, node -> node - 1)
                .passage(0, 3999, 1e-6)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("hardShapes")
  void hardShapesKeepEveryDigit(String name, Circulation network) {
    Transitions matrix = network.matrix();
    double[] rates = network.rates();
    TrafficEquations solver = new TrafficEquations(matrix);
    assertThat(Exact.error(solver.solve(network.arrivals), rates)).isLessThan(1e-11);
    assertThat(solver.residual()).isLessThanOrEqualTo(1e-11);

    // The price gathered by those who arrive is the price paid at all visits.
    double[] price = new Random(3).doubles(rates.length).toArray();
    double[] gathered = solver.solveAdjoint(price);
    double paid = IntStream.range(0, rates.length).mapToDouble(i -> rates[i] * price[i]).sum();
    assertThat(
            IntStream.range(0, rates.length)
                .mapToDouble(i -> network.arrivals[i] * gathered[i])
                .sum())
        .isCloseTo(paid, within(1e-11 * paid));
  }

  @Test
  void aDrainingMeshWithSelfLoopsIsSummedWithinItsBound() {
    Circulation network = new Circulation(400).mesh(0, 400, 1).leak(1);
    for (int node = 0; node < 400; node += 3) {
      network.link(node, node, 20);
    }
    Transitions matrix = network.matrix();
    TrafficEquations solver = new TrafficEquations(matrix);
    assertThat(Exact.error(solver.solve(network.arrivals), network.rates()))
        .isLessThan(solver.residual() + 1e-14);
    // Every customer leaves exactly once.
    assertThat(Exact.error(solver.solveAdjoint(matrix.exit()), Vectors.ones(400)))
        .isLessThan(solver.residual() + 1e-14);
    assertThat(solver.iterations()).isBetween(10, 40);
  }

  @Test
  void balancingAloneSolvesANearlyClosedMesh() {
    Circulation closed = new Circulation(300).mesh(0, 300, 1).passage(0, 9, 1e-9);
    double[] rates = closed.arrivals.clone();
    new Aggregation(
            closed.matrix(), new Sweeper(closed.matrix()), false, new Effort(Execution.SERIAL))
        .solve(rates);
    assertThat(Exact.error(rates, closed.rates())).isLessThan(1e-12);
  }

  @Test
  void balancingAloneRefusesClustersThatOnlySeemSettled() {
    Circulation network = new Circulation(400).clusters(2, 1e-15).passage(0, 5, 1e-9);
    double[] values = network.arrivals.clone();
    Transitions block = network.matrix();
    assertThat(
            new Aggregation(block, new Sweeper(block), false, new Effort(Execution.SERIAL))
                .solve(values))
        .isFalse();
    assertThat(values).isEqualTo(network.arrivals);
  }

  @Test
  void eliminationGivesTheSameBitsWhenItKeepsNoFactors() {
    Circulation network = new Circulation(400).lattice(20, 0.5).leak(1e-6);
    Transitions block = network.matrix();
    EliminationPlan plan = EliminationPlan.of(block, 1e9);
    BlockSolver keeping = new SparseElimination(block, plan, true, done -> {});
    BlockSolver lean = new SparseElimination(block, plan, false, done -> {});
    for (boolean adjoint : new boolean[] {false, true, false}) {
      double[] expected = network.arrivals.clone();
      double[] actual = network.arrivals.clone();
      keeping.solve(expected, adjoint);
      lean.solve(actual, adjoint);
      assertThat(actual).isEqualTo(expected);
    }
  }

  @Test
  void gainIsSolvedUntilItOutweighsTheLosses() {
    for (int size : new int[] {5, 60}) {
      Circulation network = new Circulation(size).mesh(0, size, 1).passage(0, 1, 2);
      Transitions mild = scaled(network.matrix(), 1.001);
      double[] rates = new TrafficEquations(mild).solve(network.arrivals);
      assertThat(Exact.error(rates, Exact.solve(mild, network.arrivals, false))).isLessThan(1e-12);
      assertThatThrownBy(() -> new TrafficEquations(scaled(mild, 1.5)).solve(network.arrivals))
          .isInstanceOf(UnstableException.class)
          .hasMessageContaining("without bound");
    }
  }

  @Test
  void aTrapMattersOnlyIfFlowReachesIt() {
    for (int size : new int[] {4, 3000}) {
      Circulation network = new Circulation(size).mesh(2, size - 2, 1).passage(0, 1, 1);
      TrafficEquations solver = new TrafficEquations(network.matrix());
      double[] expected = new double[size];
      Arrays.fill(expected, 0, 2, 1);
      assertThat(solver.solve(network.arrivals)).isEqualTo(expected);
      double[] ones = Vectors.ones(size);
      assertThat(solver.solveAdjoint(ones)).startsWith(2, 1, Double.POSITIVE_INFINITY);
      assertThatThrownBy(() -> solver.solve(ones))
          .isInstanceOfSatisfying(
              UnstableException.class, trap -> assertThat(trap.stations()).hasSize(size - 2))
          .hasMessageContaining("no way out");
    }
  }

  @Test
  void reportsRisingProgressAndStopsOnInterrupt() {
    Circulation network = new Circulation(500).mesh(0, 500, 1).leak(0.5);
    List<Double> heard = new ArrayList<>();
    TrafficEquations solver =
        new TrafficEquations(network.matrix(), row -> "", new Execution(1, null, heard::add));
    solver.solve(network.arrivals);
    assertThat(heard).hasSize(solver.iterations()).isSorted().allMatch(d -> d >= 0 && d <= 1);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> solver.solve(network.arrivals))
          .isInstanceOf(SolveInterruptedException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
