package io.queuenet.planner.internal.measure;

import io.queuenet.closed.internal.ClosedMethod;
import io.queuenet.closed.internal.ClosedSolver;
import io.queuenet.internal.Execution;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.planner.internal.Dispatch;

/**
 * Estimates the time of a solve from the model's size. Searches ration their solves by this and not
 * by a clock, so that their answers are the same on every machine.
 */
public final class SolveCost {
  private static final double OVERHEAD = 1e-5;

  private SolveCost() {}

  /** Returns the rough seconds of one solve, given flows that the stations can carry. */
  public static double seconds(Dispatch dispatch, Flows flows) {
    FlatNetwork network = flows.network();
    double stops = network.stops().count();
    double moves = network.routing().target().length;
    return OVERHEAD
        + switch (dispatch.choose(flows)) {
          case JACKSON -> 5e-8 * stops;
          case QNA, QNA_BASIC, QNA_1993, HEAVY_TRAFFIC -> 5e-7 * stops + 5e-8 * moves;
          case RQNA, DISPERSION -> 3e-5 * stops;
          case SCHWEITZER -> 1e-6 * stops;
          case LINEARIZER -> 1e-6 * stops * (1 + network.chains().size());
          case GENERAL_MVA -> 1e-5 * stops + 2 * exactClosed(flows);
          case AUTO, MVA, CONVOLUTION -> 2 * exactClosed(flows);
        };
  }

  private static double exactClosed(Flows flows) {
    FlatNetwork network = flows.network();
    double overhead = 5e-5 + 1e-7 * network.stops().count();
    return overhead + ClosedSolver.seconds(flows, ClosedMethod.AUTO);
  }

  /** Returns a dispatch for the many solves of one task, whose progress the task itself reports. */
  public static Dispatch quiet(Dispatch dispatch) {
    Execution lent = dispatch.execution();
    Execution quiet = new Execution(lent.threads(), lent.executor(), Execution.SERIAL.listener());
    return new Dispatch(dispatch.method(), quiet);
  }

  /** Returns a quiet dispatch for solves that already run side by side. */
  public static Dispatch serial(Dispatch dispatch) {
    return new Dispatch(dispatch.method(), Execution.SERIAL);
  }
}
