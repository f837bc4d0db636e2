package io.queuenet.planner;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Text;
import java.util.List;
import java.util.Locale;

/** An analytic method. A result says which one ran, and whether it is exact for the model. */
public enum Method {
  /** An exact method wherever one applies and is affordable; otherwise the best approximation. */
  AUTO,
  /** Open networks, exact under product form. */
  JACKSON,
  /** Closed and mixed networks by mean value analysis, exact under product form. */
  MVA,
  /** Closed and mixed networks by Buzen's convolution, exact under product form. */
  CONVOLUTION,
  /** Closed and mixed networks of any size, by the fastest approximate MVA. */
  SCHWEITZER,
  /** Closed and mixed networks of any size, by a slower and closer approximate MVA. */
  LINEARIZER,
  /** Closed and mixed networks without product form, by an approximation that uses the SCVs. */
  GENERAL_MVA,
  /** General open networks, by Whitt's Queueing Network Analyzer. */
  QNA,
  /** QNA in its textbook form, without its correction terms. */
  QNA_BASIC,
  /** QNA with Whitt's 1993 formulas for the GI/G/m queue. */
  QNA_1993,
  /** Basic QNA that takes every station's departures to vary as its services do. */
  HEAVY_TRAFFIC,
  /** General open networks, by Whitt and You's robust QNA. */
  RQNA,
  /** General open networks, from each flow's variability on every time scale. The most accurate. */
  DISPERSION;

  /**
   * Returns the method that {@code qn --method} and {@code Result.method()} call by this name.
   *
   * @throws InvalidModelException if there is none
   */
  public static Method named(String name) {
    return Text.choose("method", name, List.of(values()));
  }

  /** Returns the name used on the command line and in results, such as {@code qna-basic}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
