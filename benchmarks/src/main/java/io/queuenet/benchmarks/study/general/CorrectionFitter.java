package io.queuenet.benchmarks.study.general;

import io.queuenet.benchmarks.study.general.Target.Observation;
import io.queuenet.qna.internal.dispersion.fitted.Correction;
import io.queuenet.qna.internal.dispersion.fitted.Evidence;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Fits the correction by Adam with weight decay, on seeded mini-batches. */
final class CorrectionFitter {
  private static final int UNITS = 16;
  private static final int STEPS = 30_000;
  private static final int BATCH = 256;
  private static final double FIRST_RATE = 0.01;
  private static final double DECAY = 0.02;

  private final SplittableRandom random = new SplittableRandom(1);
  private final List<Observation> observations;
  private final Layer units;
  private final Layer slopes;
  private final Correction correction;

  CorrectionFitter(List<Observation> observations) {
    this.observations = observations;
    Evidence first = observations.get(0).evidence();
    units = new Layer(UNITS, first.context().length);
    slopes = new Layer(first.deviations().length, UNITS);
    for (double[] unit : units.weights) {
      Arrays.setAll(unit, k -> random.nextDouble(-0.6, 0.6));
    }
    correction = new Correction(units.weights, slopes.weights);
  }

  Correction fit() {
    for (int step = 1; step <= STEPS; step++) {
      for (int k = 0; k < BATCH; k++) {
        addGradient(observations.get(random.nextInt(observations.size())));
      }
      units.descend(step);
      slopes.descend(step);
    }
    return correction;
  }

  private void addGradient(Observation observation) {
    Evidence evidence = observation.evidence();
    double[] activations = correction.activations(evidence);
    double logarithm = correction.logarithm(evidence, activations);
    double factor = evidence.factor() * Math.exp(logarithm);
    double error = observation.error(factor);
    double bySum =
        error
            / observation.loss(error)
            * observation.leverage(factor)
            * (1 - logarithm * logarithm);
    double[] byUnit = new double[UNITS];
    for (int k = 0; k < slopes.weights.length; k++) {
      double bySlope = bySum * evidence.deviations()[k];
      slopes.addGradient(k, bySlope, activations);
      for (int unit = 0; unit < UNITS; unit++) {
        byUnit[unit] += bySlope * slopes.weights[k][unit];
      }
    }
    for (int unit = 0; unit < UNITS; unit++) {
      double bySignal = byUnit[unit] * Correction.steepness(activations[unit]);
      units.addGradient(unit, bySignal, evidence.context());
    }
  }

  /** Rows of weights, each ending in a bias, with the running moments of their gradients. */
  private static final class Layer {
    private final double[][] weights;
    private final double[][] gradient;
    private final double[][] mean;
    private final double[][] square;

    Layer(int rows, int inputs) {
      weights = new double[rows][inputs + 1];
      gradient = new double[rows][inputs + 1];
      mean = new double[rows][inputs + 1];
      square = new double[rows][inputs + 1];
    }

    void addGradient(int row, double byOutput, double[] inputs) {
      double[] sums = gradient[row];
      for (int k = 0; k < inputs.length; k++) {
        sums[k] += byOutput * inputs[k];
      }
      sums[inputs.length] += byOutput;
    }

    void descend(int step) {
      double rate = FIRST_RATE * (STEPS - step) / STEPS;
      double seen = 1 - Math.pow(0.99, step);
      for (int row = 0; row < weights.length; row++) {
        for (int k = 0; k < weights[row].length; k++) {
          double slope = gradient[row][k];
          mean[row][k] += 0.1 * (slope - mean[row][k]);
          square[row][k] += 0.01 * (slope * slope - square[row][k]);
          double direction = mean[row][k] / (Math.sqrt(square[row][k] / seen) + 1e-8);
          weights[row][k] -= rate * (direction + DECAY * weights[row][k]);
          gradient[row][k] = 0;
        }
      }
    }
  }
}
