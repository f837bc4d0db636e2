package io.queuenet.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BisectionTest {

  @Test
  void findsEveryWholeEdgeFromEitherSideWithoutTestingTheEnds() {
    for (int index = -5; index < 20; index++) {
      long edge = index;
      assertThat(Bisection.last(-5, 20, n -> (n <= edge && n != -5) || n == 20)).isEqualTo(edge);
      assertThat(Bisection.last(20, -5, n -> n > edge)).isEqualTo(edge + 1);
    }
  }

  @Test
  void endsOnTheSideWhereTheTestHolds() {
    double root = Math.sqrt(2);
    assertThat(Bisection.last(0, 2, 21, x -> x * x < 2)).isBetween(root - 1e-6, root);
    assertThat(Bisection.last(2, 0, 21, x -> x * x > 2)).isBetween(root, root + 1e-6);
  }
}
