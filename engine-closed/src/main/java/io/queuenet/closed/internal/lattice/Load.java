package io.queuenet.closed.internal.lattice;

/**
 * A linear form y = sum of D_r x_r z_r in the variables z of the generating function: a queue's
 * demands, or the think times, tilted by rough throughputs x.
 *
 * @param share by chain, summing to 1, or all 0 if the total is
 */
record Load(double total, double[] share) {
  /** Takes over an array of terms. */
  static Load of(double[] terms) {
    double total = 0;
    for (double term : terms) {
      total += term;
    }
    for (int chain = 0; chain < terms.length && total > 0; chain++) {
      terms[chain] /= total;
    }
    return new Load(total, terms);
  }

  Load times(double factor) {
    return new Load(total * factor, share);
  }
}
