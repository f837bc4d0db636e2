package io.queuenet.planner.internal.sensitivity;

import io.queuenet.error.UnstableException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.open.Stability;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.model.Warning;
import io.queuenet.planner.internal.Dispatch;
import io.queuenet.planner.internal.measure.Loads;
import io.queuenet.planner.internal.measure.Scope;
import io.queuenet.planner.internal.measure.Site;
import io.queuenet.planner.internal.parameter.Edits;
import io.queuenet.planner.internal.parameter.Parameter;
import io.queuenet.planner.internal.prepared.FlowReuse;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Central differences, at two solves for each input. They are good to about six digits, unless the
 * figures are noisy: those take long steps, and rely on shared random numbers.
 */
final class FiniteDifferences {
  /** As a share of the input, and of the room that is left before a station overloads. */
  private static final double STEP = 1e-3;

  /** The one-sided step from 0, as a share of the scope's own time or rate. */
  private static final double STEP_FROM_ZERO = 1e-6;

  /** Stands for both steps if the figures are noisy. */
  private static final double NOISY_STEP = 0.1;

  private static final double LEAST_ROOM = 0.05;

  private final boolean noisy;
  private final Flows flows;
  private final FlatResult result;
  private final Scope scope;
  private final Dispatch dispatch;
  private final double room;

  FiniteDifferences(Flows flows, FlatResult result, Scope scope, Dispatch dispatch) {
    this.noisy = result.sampling().isPresent();
    this.flows = flows;
    this.result = result;
    this.scope = scope;
    this.dispatch = dispatch;
    this.room = Loads.areSimple(flows.network()) ? spareShare(flows) : spareShare(result);
  }

  private static double spareShare(Flows flows) {
    double[] load = Stability.check(flows);
    double highest = 0;
    for (int station = 0; station < load.length; station++) {
      highest =
          Math.max(highest, load[station] / flows.network().stations().saturatedRate(station));
    }
    return 1 - highest;
  }

  /** A closed class, or a line with a bound, can fill a site and still take a long step. */
  private static double spareShare(FlatResult result) {
    double highest =
        Site.all(result.network())
            .filter(site -> !site.isBounded())
            .mapToDouble(site -> site.utilization(result))
            .max()
            .orElse(0);
    return result.network().hasOpenChain() ? Math.max(LEAST_ROOM, 1 - highest) : 1;
  }

  Gradient compute(Inputs inputs) {
    int count = inputs.count();
    Optional<Warning> caveat =
        noisy
            ? Optional.of(
                WarningCode.SIMULATED.of(
                    "the derivatives are differences of simulated figures, so small ones may be noise; check them with another seed"))
            : Optional.empty();
    Gradient gradient =
        new Gradient("finite differences", false, caveat, new double[count], new double[count]);
    fill(gradient, inputs, IntStream.range(0, count).toArray());
    if (noisy && scope.isSetByArrivals(flows.network())) {
      // Arrivals set an open throughput, so its measured slopes would be noise alone.
      System.arraycopy(
          AdjointGradient.ownArrivals(flows.network(), scope, inputs),
          0,
          gradient.throughput(),
          0,
          count);
    }
    return gradient;
  }

  /** Fills in the derivatives by arrival rates of 0, whose classes an adjoint does not see. */
  Gradient fillIdleClasses(Gradient gradient, Inputs inputs) {
    double[] values = inputs.values();
    int[] idle =
        IntStream.range(0, values.length)
            .filter(input -> values[input] == 0)
            .filter(input -> inputs.parameter(input).attribute() == Attribute.ARRIVAL_RATE)
            .toArray();
    return idle.length == 0 ? gradient : fill(gradient, inputs, idle);
  }

  private Gradient fill(Gradient gradient, Inputs inputs, int[] chosen) {
    double[] values = inputs.values();
    Solves.inParallel(
        dispatch.execution(),
        chosen.length,
        k -> {
          int input = chosen[k];
          Parameter parameter = inputs.parameter(input);
          double value = values[input];
          double share = noisy ? NOISY_STEP : value > 0 ? STEP : STEP_FROM_ZERO;
          double step = room * (share * (value > 0 ? value : scale(parameter)));
          // Leaving 0 can end product form, and the jump to another method is no slope.
          double low = value > 0 ? value - step : step;
          double high = value > 0 ? value + step : 2 * step;
          FlatResult above;
          try {
            above = solve(parameter, high);
          } catch (UnstableException tooFar) {
            if (value == 0) {
              throw tooFar;
            }
            above = result;
            high = value;
          }
          FlatResult below = solve(parameter, low);
          gradient.responseTime()[input] =
              (scope.responseTime(above) - scope.responseTime(below)) / (high - low);
          gradient.throughput()[input] =
              (scope.throughput(above) - scope.throughput(below)) / (high - low);
        });
    return gradient;
  }

  private double scale(Parameter parameter) {
    double rate = scope.throughput(result);
    double time = scope.responseTime(result);
    if (parameter.attribute() == Attribute.STEP_TIME) {
      return time > 0 ? Math.min(time, 1 / rate) : 1 / rate;
    }
    if (parameter.attribute() != Attribute.SERVICE_TIME) {
      return rate;
    }
    double interval = 1 / Math.max(rate, result.means().throughput()[parameter.station()]);
    return time > 0 ? Math.min(time, interval) : interval;
  }

  private FlatResult solve(Parameter parameter, double value) {
    FlatNetwork edited = Edits.set(flows.network(), parameter, value);
    return dispatch.serial().solve(FlowReuse.flows(flows, edited, Execution.SERIAL));
  }
}
