package io.queuenet.internal.result;

import java.util.List;

/** What a result that was measured, and not computed, holds beside its means. */
public interface Sampling {
  /** Returns the half-width of the 95% confidence interval of a class's response time. */
  double responseTimeHalfWidth(int classIndex);

  /** Returns the percentiles that were measured, such as 95. */
  List<Double> percents();

  /** Returns those percentiles of a class's response time. */
  double[] responseTimePercentiles(int classIndex);
}
