package io.queuenet.planner;

import io.queuenet.closed.internal.ClosedMethod;
import io.queuenet.closed.internal.general.GeneralMethod;
import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Text;
import io.queuenet.internal.method.SolutionMethod;
import io.queuenet.internal.open.Jackson;
import io.queuenet.qna.internal.dispersion.Dispersion;
import io.queuenet.qna.internal.dispersion.Rqna;
import io.queuenet.qna.internal.twomoment.Variant;
import io.queuenet.systems.internal.Decomposition;
import java.util.List;
import java.util.Locale;

/** A method of solution. A result says which one ran, and whether it is exact for the model. */
public enum Method {
  /**
   * An exact method wherever one applies and is affordable; otherwise the best approximation; and
   * where none takes the model, {@link #SIMULATION}, with a warning.
   */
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
  DISPERSION,
  /**
   * Any network, by simulating a fixed number of {@linkplain Solver.Builder#events events}. All of
   * a solver's runs share their random numbers. See {@link Solver#simulationOf} for the intervals.
   */
  SIMULATION,
  /**
   * Open networks with losses, priorities, replicas, breakdowns, setups and operations in sequence,
   * station by station.
   */
  DECOMPOSITION;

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

  /** Returns what may run under this name: the first that suits a network does. */
  List<SolutionMethod> candidates(SolutionMethod simulation) {
    return switch (this) {
      case AUTO ->
          List.of(
              Jackson.METHOD,
              ClosedMethod.AUTO,
              Dispersion.METHOD,
              GeneralMethod.METHOD,
              Decomposition.METHOD,
              simulation);
      case JACKSON -> List.of(Jackson.METHOD);
      case MVA -> List.of(ClosedMethod.MVA);
      case CONVOLUTION -> List.of(ClosedMethod.CONVOLUTION);
      case SCHWEITZER -> List.of(ClosedMethod.SCHWEITZER);
      case LINEARIZER -> List.of(ClosedMethod.LINEARIZER);
      case GENERAL_MVA -> List.of(GeneralMethod.METHOD);
      case QNA -> List.of(Variant.QNA);
      case QNA_BASIC -> List.of(Variant.BASIC);
      case QNA_1993 -> List.of(Variant.QNA_1993);
      case HEAVY_TRAFFIC -> List.of(Variant.HEAVY_TRAFFIC);
      case RQNA -> List.of(Rqna.METHOD);
      case DISPERSION -> List.of(Dispersion.METHOD);
      case DECOMPOSITION -> List.of(Decomposition.METHOD);
      case SIMULATION -> List.of(simulation);
    };
  }
}
