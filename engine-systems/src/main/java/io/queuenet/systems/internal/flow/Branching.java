package io.queuenet.systems.internal.flow;

import io.queuenet.error.NotConvergedException;
import io.queuenet.internal.model.Transitions;
import io.queuenet.internal.numeric.Vectors;
import io.queuenet.internal.time.Complex;
import io.queuenet.internal.traffic.TrafficEquations;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Parts among which a customer moves by chance. A part that loses customers scales its row of the
 * routing by its survival; the traffic equations of that matrix give the entries, and their adjoint
 * the moments of the time.
 */
final class Branching implements Stage {
  private static final int MOST_SWEEPS = 100_000;
  private static final double SETTLED = 1e-14;

  private final int[] parts;
  private final double[] entry;
  private final double skipped;
  private final Transitions routing;
  private final boolean hub;

  private Branching(int[] parts, double[] entry, double skipped, Transitions routing, boolean hub) {
    this.parts = parts;
    this.entry = entry;
    this.skipped = skipped;
    this.routing = routing;
    this.hub = hub;
  }

  /** Takes the rows of a larger routing from {@code first} on, which lead only to each other. */
  static Branching routed(int[] parts, double[] entry, Transitions whole, int first) {
    int end = first + parts.length;
    int from = whole.start()[first];
    int to = whole.start()[end];
    Transitions rows =
        new Transitions(
            Arrays.stream(whole.start(), first, end + 1).map(start -> start - from).toArray(),
            Arrays.stream(whole.target(), from, to).map(target -> target - first).toArray(),
            Arrays.copyOfRange(whole.probability(), from, to),
            Arrays.copyOfRange(whole.exit(), first, end));
    return new Branching(parts, entry, 0, rows, false);
  }

  /**
   * Takes mean visits as {@link io.queuenet.internal.model.GeometricVisits} does. All moves pass
   * through a hub, an empty stage, so that they do not fill a square matrix.
   */
  static Branching visiting(int[] visited, double[] visits, int emptyStage) {
    int count = visited.length;
    double total = Arrays.stream(visits).sum();
    double leaving = 1 / Math.max(1, total);
    int[] parts = Arrays.copyOf(visited, count + 1);
    parts[count] = emptyStage;
    double[] entry = new double[count + 1];
    int[] start = new int[count + 2];
    int[] target = new int[2 * count];
    double[] probability = new double[2 * count];
    double[] exit = new double[count + 1];
    for (int k = 0; k < count; k++) {
      entry[k] = visits[k] * leaving;
      start[k + 1] = k + 1;
      target[k] = count;
      probability[k] = 1 - leaving;
      exit[k] = leaving;
      target[count + k] = k;
      probability[count + k] = total > 0 ? visits[k] / total : 0;
    }
    start[count + 1] = 2 * count;
    exit[count] = total > 0 ? 0 : 1;
    Transitions routing = new Transitions(start, target, probability, exit);
    return new Branching(parts, entry, Math.max(0, 1 - total), routing, true);
  }

  @Override
  public int[] parts() {
    return parts;
  }

  private TrafficEquations equations(IntToDoubleFunction survival) {
    double[] probability = routing.probability().clone();
    double[] exit = new double[parts.length];
    for (int k = 0; k < parts.length; k++) {
      double kept = survival.applyAsDouble(parts[k]);
      exit[k] = Math.max(0, 1 - kept) + kept * routing.exit()[k];
      for (int move = routing.start()[k]; move < routing.start()[k + 1]; move++) {
        probability[move] *= kept;
      }
    }
    return new TrafficEquations(
        new Transitions(routing.start(), routing.target(), probability, exit));
  }

  @Override
  public Outcome outcome(Outcome[] outcomes) {
    TrafficEquations equations = equations(part -> outcomes[part].survival());
    double[] finishing =
        equations.solveAdjoint(byPart(k -> outcomes[parts[k]].survival() * routing.exit()[k]));
    double[] after = byPart(k -> routing.exit()[k] + onward(k, finishing));
    double[] first = equations.solveAdjoint(byPart(k -> outcomes[parts[k]].first() * after[k]));
    double[] second =
        equations.solveAdjoint(
            byPart(
                k ->
                    outcomes[parts[k]].second() * after[k]
                        + 2 * outcomes[parts[k]].first() * onward(k, first)));
    return new Outcome(skipped + entering(finishing), entering(first), entering(second));
  }

  private double[] byPart(IntToDoubleFunction value) {
    return IntStream.range(0, parts.length).mapToDouble(value).toArray();
  }

  private double onward(int row, double[] values) {
    double sum = 0;
    for (int move = routing.start()[row]; move < routing.start()[row + 1]; move++) {
      sum += routing.probability()[move] * values[routing.target()[move]];
    }
    return sum;
  }

  private double entering(double[] values) {
    return Vectors.dot(entry, values);
  }

  @Override
  public double[] entries(double[] survival) {
    return equations(part -> survival[part]).solve(entry);
  }

  @Override
  public double survival(double[] entries, double[] survival) {
    double sum = skipped;
    for (int k = 0; k < parts.length; k++) {
      sum += entries[k] * survival[parts[k]] * routing.exit()[k];
    }
    return Math.min(1, sum);
  }

  @Override
  public void link(
      int self, double rate, double[] entries, double[] survival, Moves.Builder moves) {
    double finishing = survival(entries, survival);
    int count = hub ? parts.length - 1 : parts.length;
    for (int k = 0; k < count; k++) {
      double leaving = entries[k] * survival[parts[k]];
      moves.begins(self, parts[k], entry[k]);
      moves.ends(self, parts[k], leaving * routing.exit()[k] / finishing);
      for (int move = routing.start()[k]; move < routing.start()[k + 1]; move++) {
        double flow = rate * leaving * routing.probability()[move];
        if (hub) {
          moves.between(parts[k], parts[k], flow * routing.probability()[count + k]);
        } else {
          moves.between(parts[k], parts[routing.target()[move]], flow);
        }
      }
    }
  }

  @Override
  public double least(double[] least) {
    double shortest = skipped > 0 ? 0 : Double.POSITIVE_INFINITY;
    for (int k = 0; k < parts.length; k++) {
      shortest = entry[k] > 0 ? Math.min(shortest, least[parts[k]]) : shortest;
    }
    return Double.isFinite(shortest) ? shortest : 0;
  }

  /** Sweeps backwards until the transforms of the time left after each part have settled. */
  @Override
  public Complex transform(Complex s, Complex[] transforms, double[] least) {
    Complex[] own = new Complex[parts.length];
    Arrays.setAll(own, k -> delayed(transforms[parts[k]], s, least[parts[k]]));
    Complex[] after = new Complex[parts.length];
    Arrays.fill(after, Complex.ZERO);
    double change = 1;
    for (int sweep = 0; change > SETTLED; sweep++) {
      if (sweep == MOST_SWEEPS) {
        throw new NotConvergedException(
            "customers go round too often for percentiles from formulas; simulate the model");
      }
      change = 0;
      for (int k = parts.length - 1; k >= 0; k--) {
        Complex sum = new Complex(routing.exit()[k], 0);
        for (int move = routing.start()[k]; move < routing.start()[k + 1]; move++) {
          int next = routing.target()[move];
          sum = sum.plus(own[next].times(after[next]).times(routing.probability()[move]));
        }
        change += Math.abs(sum.re() - after[k].re()) + Math.abs(sum.im() - after[k].im());
        after[k] = sum;
      }
      change /= Math.max(1, parts.length);
    }
    double shortest = least(least);
    Complex whole = new Complex(skipped, 0);
    for (int k = 0; k < parts.length; k++) {
      if (entry[k] > 0) {
        Complex first = delayed(transforms[parts[k]], s, least[parts[k]] - shortest);
        whole = whole.plus(first.times(after[k]).times(entry[k]));
      }
    }
    return whole;
  }

  private static Complex delayed(Complex transform, Complex s, double delay) {
    return delay == 0 ? transform : transform.times(s.times(delay).gammaTransform(0));
  }
}
