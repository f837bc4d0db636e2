package io.queuenet.sim.internal.paths;

import io.queuenet.internal.model.Transitions;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The choices that routing rows and visits stand for. With V visits in all, each goes to a step
 * drawn by its share and is the last with odds 1/V.
 */
final class Choices {
  private Choices() {}

  static Choice row(Transitions routing, int row, IntUnaryOperator stepOfTarget) {
    int first = routing.start()[row];
    int moves = routing.start()[row + 1] - first;
    int[] targets = new int[moves + 1];
    double[] weights = new double[moves + 1];
    for (int move = 0; move < moves; move++) {
      targets[move] = stepOfTarget.applyAsInt(routing.target()[first + move]);
      weights[move] = routing.probability()[first + move];
    }
    targets[moves] = Choice.EXIT;
    weights[moves] = routing.exit()[row];
    return new Choice(targets, weights);
  }

  /** If visits sum to less than 1 and may be skipped, the rest goes straight to the end. */
  static Choice firstVisit(double[] visits, int firstStep, int end, boolean maySkip) {
    double total = Arrays.stream(visits).sum();
    return among(visits, firstStep, end, maySkip || total == 0 ? Math.max(0, 1 - total) : 0);
  }

  static Choice laterVisit(double[] visits, int firstStep, int end) {
    double total = Arrays.stream(visits).sum();
    return total > 1 ? among(visits, firstStep, end, total / (total - 1)) : Choice.of(end);
  }

  private static Choice among(double[] visits, int firstStep, int end, double endWeight) {
    int[] targets = new int[visits.length + 1];
    Arrays.setAll(targets, k -> k < visits.length ? firstStep + k : end);
    double[] weights = Arrays.copyOf(visits, targets.length);
    weights[visits.length] = endWeight;
    return new Choice(targets, weights);
  }
}
