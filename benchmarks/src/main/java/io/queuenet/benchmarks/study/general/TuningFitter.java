package io.queuenet.benchmarks.study.general;

import io.queuenet.benchmarks.study.general.Target.Observation;
import io.queuenet.qna.internal.dispersion.fitted.Constant;
import io.queuenet.qna.internal.dispersion.fitted.Tuning;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Fits the formulas' constants by damped Gauss-Newton steps on reweighted least squares. */
final class TuningFitter {
  private static final int STEPS = 8;
  private static final double NUDGE = 1e-4;

  /** Small against the curvature in any constant that matters; holds the others near the guess. */
  private static final double DAMPING = 1e-3;

  private TuningFitter() {}

  static Tuning fit(List<Target> targets) {
    double[] values = Arrays.stream(Constant.values()).mapToDouble(Constant::guess).toArray();
    for (int step = 0; step < STEPS; step++) {
      DMatrixRMaj normal = new DMatrixRMaj(values.length, values.length);
      DMatrixRMaj gradient = new DMatrixRMaj(values.length, 1);
      for (Target target : targets) {
        accumulate(target, values, normal, gradient);
      }
      for (int k = 0; k < values.length; k++) {
        normal.add(k, k, DAMPING * targets.size());
      }
      DMatrixRMaj change = new DMatrixRMaj(values.length, 1);
      CommonOps_DDRM.solve(normal, gradient, change);
      Arrays.setAll(values, k -> values[k] - change.get(k));
    }
    return new Tuning(values);
  }

  private static void accumulate(
      Target target, double[] values, DMatrixRMaj normal, DMatrixRMaj gradient) {
    List<Observation> observations = target.observe(new Tuning(values));
    double[] errors = errors(observations);
    double[][] nudged = new double[values.length][];
    for (int k = 0; k < values.length; k++) {
      double[] moved = values.clone();
      moved[k] += NUDGE;
      nudged[k] = errors(target.observe(new Tuning(moved)));
    }
    for (int i = 0; i < errors.length; i++) {
      double loss = observations.get(i).loss(errors[i]);
      for (int k = 0; k < values.length; k++) {
        double weighted = (nudged[k][i] - errors[i]) / NUDGE / loss;
        gradient.add(k, 0, weighted * errors[i]);
        for (int other = 0; other < values.length; other++) {
          normal.add(k, other, weighted * (nudged[other][i] - errors[i]) / NUDGE);
        }
      }
    }
  }

  private static double[] errors(List<Observation> observations) {
    return observations.stream().mapToDouble(o -> o.error(o.evidence().factor())).toArray();
  }
}
