package io.queuenet.systems.internal.station;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.numeric.Bisection;
import io.queuenet.internal.numeric.Vectors;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.stream.IntStream;

/**
 * Many exponential queues, of which an arrival joins the shorter of two.
 *
 * <p>The mean field (Vvedenskaya, Dobrushin and Karpelevich 1996; Mitzenmacher 2001) gives the
 * lengths of the queues at each load, here with two different queues drawn from a finite number.
 * The total wanders more slowly than the lengths even out. So it is taken as a birth-death process,
 * in which each total keeps as many servers busy as the mean field with that total does.
 */
record TwoChoices(int replicas, int servers) {
  private static final int LOADS = 100;
  private static final int HALVINGS = 50;
  private static final double LEAST_LOG = -700;
  private static final int MOST_SERVERS = 100;
  private static final int MOST_TOTALS = 2_000_000;

  /** No line of the mean field is longer, even at the highest load of the table. */
  private static final int LONGEST_LINE = 40;

  BalancedQueues.Markovian solve(double work) {
    if (servers > MOST_SERVERS || (double) replicas * (servers + LONGEST_LINE) > MOST_TOTALS) {
      throw new TooLargeException("there are too many replicas and servers for a Markov chain");
    }
    double pool = (double) replicas * servers;
    DoubleArrayList logs = DoubleArrayList.of(0);
    DoubleArrayList lines = DoubleArrayList.of(0);
    double lastTotal = 0;
    double lastLine = 0;
    for (int point = 1; point < LOADS; point++) {
      // The loads crowd towards 1, where the lines grow fastest.
      double load = 1 - Math.pow(1 - (double) point / LOADS, 2);
      double line = replicas * waiting(lengths(load * servers));
      double total = load * pool + line;
      for (int count = logs.size(); count <= total; count++) {
        double inLine = lastLine + (line - lastLine) * (count - lastTotal) / (total - lastTotal);
        lines.add(inLine);
        logs.add(logs.getDouble(count - 1) + Math.log(work / (count - inLine)));
      }
      lastTotal = total;
      lastLine = line;
    }
    // The highest total stands for all beyond it too, where every server is busy.
    int top = logs.size() - 1;
    double beyond = work / (pool - work);
    logs.set(top, logs.getDouble(top) + Math.log1p(beyond));
    lines.set(top, lines.getDouble(top) + beyond);
    double waiting = Vectors.dot(Rates.chances(logs.toDoubleArray()), lines.toDoubleArray());

    double[] lengths = lengths(work / replicas);
    double[] joining = new double[LONGEST_LINE];
    double longer = 0;
    for (int ahead = LONGEST_LINE - 1; ahead >= 0; ahead--) {
      joining[ahead] = picked(lengths[servers + ahead], longer);
      longer += lengths[servers + ahead];
    }
    return new BalancedQueues.Markovian(waiting, joining);
  }

  private double waiting(double[] lengths) {
    return IntStream.range(0, LONGEST_LINE).mapToDouble(k -> k * lengths[servers + k]).sum();
  }

  /** Returns the share of queues with each length, by shooting for the share that is empty. */
  private double[] lengths(double work) {
    double[] lengths = new double[servers + LONGEST_LINE];
    double log = Bisection.last(LEAST_LOG, 0, HALVINGS, trial -> fill(lengths, trial, work) >= 0);
    fill(lengths, log, work);
    return lengths;
  }

  /** Balances each length with the next, and returns the share of queues left over. */
  private double fill(double[] lengths, double logEmpty, double work) {
    double share = Math.exp(logEmpty);
    double longer = 1;
    for (int length = 0; length < lengths.length && longer >= 0; length++) {
      lengths[length] = share;
      longer -= share;
      share = work * picked(share, longer) / Math.min(length + 1, servers);
    }
    return longer;
  }

  /** Returns the chance of joining one of a share of queues, if another share is longer. */
  private double picked(double share, double longer) {
    double pairs =
        replicas * longer >= 1
            ? share * (replicas * (share + 2 * longer) - 1)
            : (share + longer) * Math.max(0, replicas * (share + longer) - 1);
    return pairs / (replicas - 1);
  }
}
