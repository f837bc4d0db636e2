package io.queuenet.internal.result;

import io.queuenet.result.ClassResult;
import io.queuenet.result.Measure;
import io.queuenet.result.ResourceResult;
import java.util.List;

/** What a result that was measured, and not computed, holds beside its means. */
public interface Sampling {
  /** Returns the number of events that were measured. */
  long events();

  /** Returns the half-widths of the 95% confidence intervals of each class's figures. */
  List<ClassResult> classHalfWidths();

  /** Returns the same for each resource. */
  List<ResourceResult> resourceHalfWidths();

  /** Returns the same for one measure, by station. */
  double[] halfWidths(Measure measure);

  /** Returns the percentiles that were measured, such as 95. */
  List<Double> percents();

  /** Returns those percentiles of a class's response time. */
  double[] responseTimePercentiles(int classIndex);
}
