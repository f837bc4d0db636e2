package io.queuenet.internal.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuenet.internal.Execution;
import io.queuenet.internal.model.Transitions;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AggregationTest {
  /** Clusters whose moves may span ten decades, so that tight little loops hide inside them. */
  private static Transitions clusters(Random random) {
    int size = 200 + random.nextInt(250);
    int degree = 2 + random.nextInt(4);
    int clusterSize = (size - 1) / (1 + random.nextInt(5)) + 1;
    int decades = random.nextInt(3) * 5;
    double exit = Math.pow(10, -random.nextInt(15));
    double coupling = Math.pow(10, -random.nextInt(16));
    boolean oneExit = random.nextBoolean();
    RowBuilder rows = new RowBuilder(size, size * (degree + 2));
    for (int node = 0; node < size; node++) {
      int first = node / clusterSize * clusterSize;
      int count = Math.min(clusterSize, size - first);
      for (int move = 0; move <= degree; move++) {
        int target = first + (move == 0 ? (node - first + 1) % count : random.nextInt(count));
        rows.add(target, Math.pow(10, -decades * random.nextDouble()) / 5);
      }
      if (node == first) {
        rows.add(first + clusterSize < size ? first + clusterSize + 1 : 1, coupling);
      }
      rows.endRow(!oneExit || node == 7 ? exit : 0);
    }
    return rows.build();
  }

  /** Returns whether aggregation answered. If it declines, another method must get it right. */
  private static boolean isAnswered(int trial) {
    Random random = new Random(trial * 7919L + 1);
    Transitions block = clusters(random);
    double[] actual = new double[block.size()];
    actual[random.nextInt(actual.length)] = 1;
    double[] arrivals = actual.clone();
    double[] expected = actual.clone();
    new DenseElimination(block).solve(expected, false);
    Effort effort = new Effort(Execution.SERIAL);
    boolean answered = new Aggregation(block, new Sweeper(block), true, effort).solve(actual);
    if (!answered) {
      assertThat(actual).isEqualTo(arrivals);
      new TrafficEquations(block).solveInPlace(actual);
    }
    assertThat(Exact.error(actual, expected)).as("trial %d", trial).isLessThan(1e-11);
    return answered;
  }

  @Test
  void answersMostBadlyScaledClustersAndNoneWrongly() {
    int answered = 0;
    for (int trial = 0; trial < 20; trial++) {
      answered += isAnswered(trial) ? 1 : 0;
    }
    assertThat(answered).isGreaterThanOrEqualTo(18);
  }

  @Test
  void isNotFooledWhenSweepsUndoTheFactors() {
    // In these, the first grouping stands still at flows that are wrong several times over.
    assertThat(IntStream.of(29, 113, 161).filter(AggregationTest::isAnswered).toArray())
        .contains(29);
  }
}
