package io.queuenet.qna.internal.dispersion;

/**
 * Time scales in geometric progression, numbered from the shortest. They lie on a lattice fixed by
 * an anchor, so a change to one station only adds or drops points at the ends.
 */
final class TimeGrid {
  private static final double USUAL_STEP = 1;
  private static final int MOST_STEPS = 60;
  private static final double LOG_LIMIT = 690;

  private final double logShortest;
  private final double logLongest;
  private final double step;
  private final double logFirst;
  private final int size;

  /** Covers a range, with the points beyond each end that cubic interpolation needs. */
  TimeGrid(double anchor, double shortest, double longest) {
    logShortest = boundedLog(shortest);
    logLongest = Math.max(logShortest, boundedLog(longest));
    step = Math.max(USUAL_STEP, (logLongest - logShortest) / MOST_STEPS);
    double logAnchor = boundedLog(anchor);
    logFirst = logAnchor + step * (Math.floor((logShortest - logAnchor) / step) - 1);
    size = (int) ((logLongest - logFirst) / step) + 3;
  }

  static double boundedLog(double time) {
    return Math.max(-LOG_LIMIT, Math.min(LOG_LIMIT, Math.log(time)));
  }

  int size() {
    return size;
  }

  double shortest() {
    return Math.exp(logShortest);
  }

  double time(int point) {
    return Math.exp(Math.max(-LOG_LIMIT, Math.min(LOG_LIMIT, logFirst + point * step)));
  }

  /** Returns 0 for a point beyond the long end of the range, rising to 1 a step inside it. */
  double inside(int point) {
    return Math.max(0, Math.min(1, (logLongest - logFirst) / step - point));
  }

  /** Returns where a time, or the end of the range nearest to it, lies among the points. */
  double position(double time) {
    double logTime = Math.max(logShortest, Math.min(logLongest, Math.log(time)));
    return (logTime - logFirst) / step;
  }

  /** Interpolates a station's values, held by point and then station, with a Catmull-Rom spline. */
  double read(double[][] values, int station, double position) {
    int point = Math.max(1, Math.min(size - 3, (int) position));
    double x = position - point;
    double here = values[point][station];
    double before = values[point - 1][station] - here;
    double next = values[point + 1][station] - here;
    double after = values[point + 2][station] - here;
    double cubic = after - before - 3 * next;
    return here + x / 2 * (next - before + x * (2 * before + 4 * next - after + x * cubic));
  }
}
