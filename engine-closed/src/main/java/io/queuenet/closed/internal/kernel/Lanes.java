package io.queuenet.closed.internal.kernel;

/**
 * Two adjacent levels of the population lattice for several recurrences that run side by side. A
 * level is a row of {@code width} lanes per lattice point, after a first row that stays 0. The two
 * may be one array, if no point reads a row before its own.
 *
 * @param count the lanes in use; the others only pad rows to whole vectors
 * @param share at {@code chain * width + lane}, the chain's share of the lane's load
 * @param keep by lane, the weight of what the lane carries over from the level before
 * @param gain by lane, the weight of its input
 * @param blend by lane, its weight in the input that mean value analysis forms from all lanes
 */
public record Lanes(
    int count,
    int width,
    double[] share,
    double[] keep,
    double[] gain,
    double[] blend,
    double[] now,
    double[] before) {

  /** Returns the same arrays with the two levels exchanged. */
  public Lanes swapped() {
    return new Lanes(count, width, share, keep, gain, blend, before, now);
  }
}
