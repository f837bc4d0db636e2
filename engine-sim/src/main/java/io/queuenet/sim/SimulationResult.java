package io.queuenet.sim;

import io.queuenet.result.ClassResult;
import io.queuenet.result.Measure;
import io.queuenet.result.OperationResult;
import io.queuenet.result.ResourceResult;
import io.queuenet.result.Result;
import java.util.List;

/**
 * What a {@link Simulator} measured. An estimate, plus or minus its half-width, is a 95% confidence
 * interval. Something that never happened, such as a wait at a lightly loaded station, has estimate
 * and half-width 0.
 *
 * <p>Instances are immutable and safe to share between threads. Only queuenet implements this
 * interface, and it may gain methods.
 */
public interface SimulationResult {
  /**
   * Returns the estimates and warnings, as a result of the inexact method {@code simulation}. Every
   * figure is measured, throughputs and utilizations included.
   */
  Result estimate();

  /** Returns a new array with the half-width of one measure at every station, by index. */
  double[] halfWidths(Measure measure);

  /** Returns the half-widths of the figures in {@link Result#classes()}, in the same order. */
  List<ClassResult> classHalfWidths();

  /** Returns the half-widths of the figures in {@link Result#operations()}, in the same order. */
  List<OperationResult> operationHalfWidths();

  /** Returns the half-widths of the figures in {@link Result#resources()}, in the same order. */
  List<ResourceResult> resourceHalfWidths();

  /**
   * Returns the arrivals, services, think times and abandonments simulated, those of the warm-up
   * included.
   */
  long events();

  /**
   * Tells whether the run met its {@linkplain Simulator.Builder#precision precision}, settled, and
   * saw enough of every station and class. If not, the estimate's warnings say why.
   */
  boolean precisionReached();

  /**
   * Returns a new array with the share of visits that involve a wait at every station, by index. A
   * wait is the time present without a server; under processor sharing, the time lost to others.
   */
  double[] waitProbabilities();

  /** Returns the {@linkplain Simulator.Builder#percentiles percentiles} that were asked for. */
  List<Double> percentiles();

  /** Returns a new array with those percentiles of the wait per visit, waits of 0 included. */
  double[] waitPercentiles(int station);

  /**
   * Returns a new array with those percentiles of a class's time end to end, as {@link ClassResult}
   * defines it.
   */
  double[] responseTimePercentiles(int classIndex);
}
