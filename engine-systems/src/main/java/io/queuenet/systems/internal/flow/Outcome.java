package io.queuenet.systems.internal.flow;

/**
 * How a run ends. The moments of its time T count a lost run as 0.
 *
 * @param survival the chance that it finishes
 * @param first E[T; it finishes]
 * @param second E[T²; it finishes]
 */
public record Outcome(double survival, double first, double second) {
  static final Outcome INSTANT = new Outcome(1, 0, 0);

  /** Takes the mean and variance of the runs that finish. */
  public static Outcome of(double survival, double mean, double variance) {
    return new Outcome(survival, survival * mean, survival * (variance + mean * mean));
  }

  /** Returns the mean time of the runs that finish. */
  public double mean() {
    return survival > 0 ? first / survival : 0;
  }

  public double variance() {
    return survival > 0 ? Math.max(0, second / survival - mean() * mean()) : 0;
  }

  Outcome then(Outcome next) {
    return new Outcome(
        survival * next.survival,
        first * next.survival + survival * next.first,
        second * next.survival + 2 * first * next.first + survival * next.second);
  }
}
