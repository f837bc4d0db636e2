package io.queuenet.closed.internal.single;

import io.queuenet.closed.internal.kernel.ConvolutionKernel;
import io.queuenet.closed.internal.single.series.Series;
import io.queuenet.closed.internal.single.series.SeriesMultiplier;
import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Budget;
import io.queuenet.internal.Text;

/** The time and memory that a job will take, estimated for a current core with vector kernels. */
final class Cost {
  private static final double HEAP_SHARE = 0.7;
  private static final double ALWAYS_FITS_BYTES = 1 << 20;
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 1024;
  private static final int BYTES_PER_STATION = 7 * Double.BYTES;

  /** Below this total degree, finding a saddle point costs more than it saves. */
  private static final int TRIMMED_DEGREE = 10_000;

  /** The standard deviations that a sum's window spans, and that a trimmed series keeps. */
  private static final double WINDOW_WIDTH = 24;

  private static final double TRIMMED_WIDTH = 60;

  /** What is wanted of a chain. */
  enum Job {
    /** The means at its population, dropping negligible tails if that pays. */
    MEANS,
    /** The same with every term kept. */
    UNTRIMMED_MEANS,
    /** The normalizing constants or throughputs of every population. */
    CURVE
  }

  private final Factorization chain;
  private final Job job;
  private final Algorithm algorithm;
  private final boolean trims;
  private double steps;
  private double bytes;
  private double terms;

  /** The length of a product, and the variance of the customers that it holds. */
  private record Shape(double length, double variance) {}

  Cost(Factorization chain, Algorithm requested, Job job) {
    this.chain = chain;
    this.job = job;
    int stations = chain.fixedDemand().length;
    int population = chain.population();
    int nodes = Compression.expectedNodes(stations, population);
    double plain = MeanValueAnalysis.steps(stations, population);
    double compressed =
        MeanValueAnalysis.steps(nodes, population) + Compression.STEPS_PER_STATION * stations;
    Algorithm faster = compressed < plain ? Algorithm.COMPRESSED : Algorithm.MVA;
    this.algorithm = requested == Algorithm.AUTO ? faster : requested;
    this.trims = job == Job.MEANS && chain.factors().size() > 2 && chain.degree() > TRIMMED_DEGREE;
    steps =
        switch (algorithm) {
          case CONVOLUTION -> BuzenConvolution.steps(stations, population);
          case COMPRESSED -> compressed;
          case MVA, AUTO -> plain;
        };
    bytes = (double) BYTES_PER_STATION * stations;
    if (job == Job.CURVE || algorithm == Algorithm.CONVOLUTION || !chain.factors().isEmpty()) {
      addCurve(algorithm == Algorithm.COMPRESSED ? nodes : stations);
    }
    if (!chain.factors().isEmpty()) {
      addTree();
    }
  }

  private void addCurve(int nodes) {
    double population = chain.population();
    steps += population * (5 + FixedRateNetwork.REPLAY_STEPS_PER_ELEMENT * nodes);
    bytes += population * (job == Job.CURVE ? 3 * Series.BYTES + Double.BYTES : Double.BYTES);
    bytes = population > LONGEST_ARRAY ? Double.POSITIVE_INFINITY : bytes;
  }

  private void addTree() {
    double heads = 0;
    for (RateFactor factor : chain.factors()) {
      heads += factor.length();
    }
    double filled = Math.min(1, chain.population() / heads);
    Shape root = addSubtree(0, chain.factors().size(), filled, chain.largestTailDemand());
    bytes += root.length() * 4 * Series.BYTES;
    if (job == Job.CURVE) {
      terms += chain.population() * window(root);
    }
    steps += terms * SeriesMultiplier.STEPS_PER_TERM;
  }

  private Shape addSubtree(int start, int end, double filled, double pole) {
    double population = chain.population();
    double passes = job == Job.CURVE ? 1 : 3;
    Shape shape;
    if (end - start == 1) {
      shape = leaf(chain.factors().get(start), filled, pole);
    } else {
      int middle = (start + end) >>> 1;
      Shape left = addSubtree(start, middle, filled, pole);
      Shape right = addSubtree(middle, end, filled, pole);
      double length = Math.min(population + 1, left.length() + right.length());
      shape = new Shape(length, left.variance() + right.variance());
      terms += passes * length * Math.min(window(left), window(right));
    }
    steps += passes * shape.length() * SeriesMultiplier.STEPS_PER_COEFFICIENT;
    if (trims) {
      double kept = TRIMMED_WIDTH * (1 + Math.sqrt(shape.variance()));
      shape = new Shape(Math.min(shape.length(), kept), shape.variance());
    }
    bytes += shape.length() * Series.BYTES;
    return shape;
  }

  private Shape leaf(RateFactor factor, double filled, double pole) {
    double variance = factor.length() * filled;
    if (factor.splits()) {
      return new Shape(factor.length(), variance);
    }
    // A geometric tail is much wider for its variance than a bell is.
    double decay = 1 / (1 - factor.tailDemand() / pole);
    double deviation = Math.min(chain.population(), 6 * decay + factor.length() / 50.0);
    variance += deviation * deviation;
    double length = chain.population() + 1.0;
    return new Shape(
        trims ? Math.min(length, factor.length() + TRIMMED_WIDTH * deviation) : length, variance);
  }

  private static double window(Shape shape) {
    return Math.min(shape.length(), WINDOW_WIDTH * (1 + Math.sqrt(shape.variance())));
  }

  /** Returns the algorithm to run, never {@link Algorithm#AUTO}. */
  Algorithm algorithm() {
    return algorithm;
  }

  boolean trims() {
    return trims;
  }

  double steps() {
    return steps;
  }

  /** Returns the time, which is infinite if the job does not fit in the heap. */
  double seconds() {
    return fitsHeap() ? Budget.seconds(steps) : Double.POSITIVE_INFINITY;
  }

  SeriesMultiplier multiplier(Progress progress) {
    return new SeriesMultiplier(ConvolutionKernel.forWork(terms), progress);
  }

  private boolean fitsHeap() {
    return bytes < ALWAYS_FITS_BYTES || Budget.fits(bytes, HEAP_SHARE);
  }

  /** Returns this, or throws with advice if the job is past the limit of time or memory. */
  Cost requireAffordable() {
    if (seconds() <= Budget.EXACT_SECONDS) {
      return this;
    }
    boolean slow = Budget.seconds(steps) > Budget.EXACT_SECONDS;
    String need =
        slow
            ? "take about "
                + Text.number(Budget.seconds(steps), 2)
                + " s, and the limit is "
                + Text.number(Budget.EXACT_SECONDS)
                + " s"
            : "need more memory than the heap allows";
    String advice;
    if (job == Job.CURVE) {
      advice = "ask for fewer customers";
    } else if (new Cost(chain, Algorithm.AUTO, job).seconds() <= Budget.EXACT_SECONDS) {
      advice = "use the method auto, which is exact here too";
    } else {
      advice = "use the approximate method linearizer";
    }
    if (!slow && Double.isFinite(bytes)) {
      advice += ", or give Java " + (long) Math.ceil(bytes / HEAP_SHARE / 1e6) + " MB with -Xmx";
    }
    throw new TooLargeException(
        "an exact solution for "
            + chain.fixedDemand().length
            + " stations and this many customers would "
            + need
            + "; "
            + advice);
  }
}
