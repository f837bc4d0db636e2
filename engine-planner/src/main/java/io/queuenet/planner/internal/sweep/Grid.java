package io.queuenet.planner.internal.sweep;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.NotConvergedException;
import io.queuenet.error.TooLargeException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.Text;
import io.queuenet.internal.method.PopulationCurve;
import io.queuenet.internal.method.Task;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.planner.internal.Dispatch;
import io.queuenet.planner.internal.parameter.Change;
import io.queuenet.planner.internal.parameter.Edits;
import io.queuenet.planner.internal.parameter.Parameter;
import io.queuenet.planner.internal.prepared.FlowReuse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Every combination of some axes' values, the last axis changing fastest. Each is derived from the
 * original network and never from its neighbour, so the order of solving changes no digit.
 */
public final class Grid extends Scenarios {
  /** Population curves are kept up to this many points in all. */
  private static final double MOST_CURVE_POINTS = 4e6;

  private final FlatNetwork network;
  private final List<Axis> axes;
  private final Dispatch dispatch;
  private final @Nullable Flows original;
  private final long size;

  /** By axis, how many scenarios pass before its value changes. */
  private final long[] stride;

  /** The axis of populations that are read off curves, or -1. */
  private final int curveAxis;

  /** By the index of the first scenario that lies on them. */
  private final Map<Long, Optional<PopulationCurve>> curves = new ConcurrentHashMap<>();

  public Grid(FlatNetwork network, List<Axis> axes, Dispatch dispatch) {
    this.network = network;
    this.axes = List.copyOf(axes);
    this.dispatch = dispatch.serial();
    this.original = flowsIfAny(network);
    this.size = size(axes);
    this.stride = new long[axes.size()];
    int population = -1;
    for (int axis = 0; axis < stride.length; axis++) {
      stride[axis] = size(axes.subList(axis + 1, stride.length));
      population = suitsCurves(axes.get(axis), stride[axis]) ? axis : population;
    }
    this.curveAxis = population;
  }

  /** Returns the number of combinations. */
  public static long size(List<Axis> axes) {
    try {
      return axes.stream().mapToLong(Axis::size).reduce(1, Math::multiplyExact);
    } catch (ArithmeticException overflow) {
      throw new TooLargeException("the sweep has more than 9e18 scenarios; vary fewer values");
    }
  }

  /** The original may be at fault in just the number that the sweep replaces. */
  private static @Nullable Flows flowsIfAny(FlatNetwork network) {
    try {
      return FlowSolver.solve(network);
    } catch (UnstableException
        | InvalidModelException
        | TooLargeException
        | NotConvergedException leftToEachScenario) {
      return null;
    }
  }

  private boolean suitsCurves(Axis axis, long heldAtOnce) {
    // A few huge populations are quicker to solve one by one; a dense sweep is always worth a
    // curve.
    double affordable = Math.max(MOST_CURVE_POINTS, heldAtOnce == 1 ? 10.0 * axis.size() : 0);
    return axis.parameter().attribute() == Attribute.POPULATION
        && network.classes().size() == 1
        && axis.size() > 2
        && axis.highest() * (double) heldAtOnce <= affordable;
  }

  @Override
  long size() {
    return size;
  }

  @Override
  int stops() {
    return network.stops().count();
  }

  private long position(long index, int axis) {
    return index / stride[axis] % axes.get(axis).size();
  }

  private double value(long index, int axis) {
    return axes.get(axis).values().applyAsDouble(position(index, axis));
  }

  @Override
  List<Double> values(long index) {
    Double[] values = new Double[axes.size()];
    for (int axis = 0; axis < values.length; axis++) {
      values[axis] = value(index, axis);
    }
    return List.of(values);
  }

  @Override
  List<Parameter> parameters() {
    return axes.stream().map(Axis::parameter).toList();
  }

  @Override
  String label(long index) {
    StringJoiner label = new StringJoiner(", ");
    for (int k = 0; k < axes.size(); k++) {
      Axis axis = axes.get(k);
      Object shown = axis.parameter().shown(value(index, k));
      label.add(
          axis.parameter().path(network)
              + "="
              + (shown instanceof Double number ? Text.number(number, 15) : shown));
    }
    return label.toString();
  }

  @Override
  FlatNetwork network(long index) {
    List<Change> changes = new ArrayList<>(axes.size());
    for (int axis = 0; axis < axes.size(); axis++) {
      changes.add(axes.get(axis).parameter().to(network, value(index, axis)));
    }
    return Edits.apply(network, changes);
  }

  @Override
  Summary solve(long index) {
    if (curveAxis >= 0) {
      long first = index - position(index, curveAxis) * stride[curveAxis];
      PopulationCurve curve = curves.computeIfAbsent(first, this::curve).orElse(null);
      Summary summary =
          curve == null
              ? null
              : Summary.of(curve, network, (int) value(index, curveAxis), () -> solveWhole(index));
      if (summary != null) {
        return summary;
      }
    }
    return Summary.of(solveWhole(index));
  }

  private FlatResult solveWhole(long index) {
    return dispatch.solve(task(network(index)));
  }

  private Task task(FlatNetwork variant) {
    return new Task(
        variant, Execution.SERIAL, edited -> FlowReuse.flows(original, edited, Execution.SERIAL));
  }

  private Optional<PopulationCurve> curve(long index) {
    Axis axis = axes.get(curveAxis);
    Task fullest = task(Edits.set(network(index), axis.parameter(), axis.highest()));
    return dispatch.choose(fullest).populationCurve(fullest);
  }

  @Override
  void passed(long index) {
    if (curveAxis >= 0) {
      long span = (axes.get(curveAxis).size() - 1) * stride[curveAxis];
      curves.keySet().removeIf(first -> first + span < index);
    }
  }
}
