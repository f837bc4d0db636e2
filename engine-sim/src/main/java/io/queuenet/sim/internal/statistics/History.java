package io.queuenet.sim.internal.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The totals of all replications, in segments of equally many events. When there are too many,
 * neighbours merge, so memory is constant and the warm-up, the first two segments, grows with the
 * run. The second segment is tested with the later ones: if it looks like them, they are clear of
 * the start.
 */
public final class History {
  private static final int WARM_UP = 2;

  /** Segments that follow each other this closely are not yet longer than the network's memory. */
  private static final double MOST_CORRELATION = 0.5;

  /** The standard deviations by which the first segment tested may differ from the others. */
  private static final double MOST_DEVIATION = 4.5;

  /** Segments that agree this well, as in a deterministic network, may differ in any pattern. */
  private static final double NEGLIGIBLE_SPREAD = 1e-4;

  private final int replications;
  private final int mostSegments;
  private final List<double[][]> segments = new ArrayList<>();

  /** The number of segments stays between half the given even number and that number. */
  public History(int replications, int mostSegments) {
    this.replications = replications;
    this.mostSegments = mostSegments;
  }

  /** Adds a row for each replication, and tells whether segments have merged and so doubled. */
  public boolean add(double[][] rows) {
    segments.add(rows);
    if (segments.size() < mostSegments) {
      return false;
    }
    for (int pair = 0; pair < mostSegments / 2; pair++) {
      segments.set(pair, join(2 * pair, 2 * pair + 2));
    }
    segments.subList(mostSegments / 2, mostSegments).clear();
    return true;
  }

  /** Returns how many segments can be added up to and including the next merge. */
  public int room() {
    return mostSegments - segments.size();
  }

  /** Adds the rows of a run's last events, too few for a segment of their own. */
  public void extendLast(double[][] rows) {
    segments.add(rows);
    int last = segments.size() - 2;
    segments.set(last, join(last, last + 2));
    segments.remove(last + 1);
  }

  /** Returns one row for each replication, without its warm-up. */
  public Sample byReplication() {
    return new Sample(join(WARM_UP, segments.size()));
  }

  /** Returns one row for each replication, of its warm-up alone. */
  public Sample warmUp() {
    return new Sample(join(0, WARM_UP));
  }

  /** Returns the later segments of all replications as rows, one segment after another. */
  public Sample bySegment() {
    return new Sample(
        segments.stream().skip(WARM_UP - 1).flatMap(Arrays::stream).toArray(double[][]::new));
  }

  /**
   * Tells whether a total's rate has stopped drifting and has forgotten each replication's past.
   */
  public boolean isSettled(Sample bySegment, int column) {
    int count = (segments.size() - WARM_UP + 1) * replications;
    double first = 0;
    double squares = 0;
    double laterSquares = 0;
    double steps = 0;
    for (int row = 0; row < count; row++) {
      double residual = bySegment.residual(row, column, Columns.TIME);
      squares += residual * residual;
      if (row < replications) {
        first += residual;
      } else {
        double step = residual - bySegment.residual(row - replications, column, Columns.TIME);
        steps += step * step;
        laterSquares += row < 2 * replications ? 0 : step * step;
      }
    }
    double variance = squares / count;
    if (Math.sqrt(variance) * count <= NEGLIGIBLE_SPREAD) {
      return true;
    }
    double correlation = 1 - steps / (2 * (count - replications)) / variance;
    double laterVariance = laterSquares / (2 * (count - 2 * replications));
    return correlation < MOST_CORRELATION
        && Math.abs(first) <= MOST_DEVIATION * Math.sqrt(laterVariance * replications);
  }

  /** Returns one row for each replication, over the first or the second half of the run. */
  public double[][] half(boolean second) {
    int middle = segments.size() / 2;
    return second ? join(middle, segments.size()) : join(0, middle);
  }

  private double[][] join(int from, int to) {
    double[][] joined = new double[replications][];
    Arrays.setAll(
        joined,
        index -> Sample.sum(segments.subList(from, to).stream().map(s -> s[index]).toList()));
    return joined;
  }
}
