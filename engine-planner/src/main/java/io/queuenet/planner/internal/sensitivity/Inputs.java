package io.queuenet.planner.internal.sensitivity;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Operations;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.planner.internal.parameter.Parameter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The numbered service times and arrival rates of a network. A station whose classes all take the
 * same time has one input for them together, since under FCFS moving one would end product form.
 */
public final class Inputs {
  private final FlatNetwork network;
  private final StopTable stops;

  /** In the order they are numbered: by a stop, a stop, a stop and a class. */
  private final IntArrayList stationTimes;

  private final IntArrayList classTimes = new IntArrayList();
  private final IntArrayList entries = new IntArrayList();
  private final IntArrayList classRates = new IntArrayList();

  /** Numbered last: the operations with a time of their own. */
  private final IntArrayList steps = new IntArrayList();

  Inputs(FlatResult result) {
    network = result.network();
    stops = network.stops();
    stationTimes = new IntArrayList(network.stations().count());
    // All visits to a station with batches take one time, so neither it nor a step's can move
    // alone.
    BitSet tied = new BitSet();
    Operations operations = network.operations();
    for (int index = 0; index < operations.count(); index++) {
      if (operations.hasOwnTime(index)) {
        int station = operations.callee()[operations.list().get(index).firstCall()];
        if (network.has(Attribute.SERVICE_BATCH, station)) {
          tied.set(station);
        } else {
          steps.add(index);
        }
      }
    }
    for (int station = 0; station < network.stations().count(); station++) {
      if (!tied.get(station)) {
        addTimes(station, result.stopThroughput());
      }
    }
    for (int index = 0; index < network.classes().size(); index++) {
      addRates(index);
    }
  }

  private void addTimes(int station, double[] throughput) {
    int first = stops.stationStart()[station];
    int end = stops.stationStart()[station + 1];
    int used = -1;
    for (int k = first; k < end; k++) {
      int stop = stops.byStation()[k];
      if (throughput[stop] > 0 && hasTime(stop)) {
        if (used >= 0 && stops.serviceTime()[stop] != stops.serviceTime()[used]) {
          Arrays.stream(stops.byStation(), first, end)
              .filter(this::hasTime)
              .forEach(classTimes::add);
          return;
        }
        used = stop;
      }
    }
    if (used >= 0 || (end > first && hasTime(stops.byStation()[first]))) {
      stationTimes.add(used >= 0 ? used : stops.byStation()[first]);
    }
  }

  private boolean hasTime(int stop) {
    return !Double.isNaN(stops.serviceTime()[stop]);
  }

  private void addRates(int index) {
    FlatClass owner = network.classes().get(index);
    int before = entries.size();
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      if (stops.arrivalRate()[stop] > 0) {
        entries.add(stop);
      }
    }
    boolean routed = owner.path() == FlatClass.Path.ROUTING;
    if (owner.workload() == FlatClass.Workload.OPEN && (!routed || entries.size() > before + 1)) {
      classRates.add(index);
    }
  }

  public int count() {
    return stationTimes.size()
        + classTimes.size()
        + entries.size()
        + classRates.size()
        + steps.size();
  }

  public Parameter parameter(int input) {
    int step = input - (count() - steps.size());
    if (step >= 0) {
      int none = Parameter.NONE;
      return new Parameter(Attribute.STEP_TIME, none, steps.getInt(step), none, none, none);
    }
    int k = input;
    if (k < stationTimes.size()) {
      return Parameter.ofStation(Attribute.SERVICE_TIME, stops.station()[stationTimes.getInt(k)]);
    }
    k -= stationTimes.size();
    if (k < classTimes.size()) {
      return ofStop(Attribute.SERVICE_TIME, classTimes.getInt(k));
    }
    k -= classTimes.size();
    return k < entries.size()
        ? ofStop(Attribute.ARRIVALS, entries.getInt(k))
        : Parameter.ofClass(Attribute.ARRIVAL_RATE, classRates.getInt(k - entries.size()));
  }

  private Parameter ofStop(Attribute key, int stop) {
    return Parameter.ofStop(key, stops.classIndex()[stop], stops.station()[stop]);
  }

  /** Returns the value of every input. */
  double[] values() {
    double[] rates = network.classes().stream().mapToDouble(FlatClass::arrivalRate).toArray();
    double[] values = select(stops.serviceTime(), stops.arrivalRate(), rates);
    copy(steps, network.operations().get(Attribute.STEP_TIME), values, count() - steps.size());
    return values;
  }

  /** Returns derivatives by input, from those by stop and by class. */
  double[] gather(double[] byServiceTime, double[] byArrivalRate, double[] byClassRate) {
    double[] derivative = select(byServiceTime, byArrivalRate, byClassRate);
    for (int input = 0; input < stationTimes.size(); input++) {
      int station = stops.station()[stationTimes.getInt(input)];
      double sum = 0;
      for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
        sum += byServiceTime[stops.byStation()[k]];
      }
      derivative[input] = sum;
    }
    return derivative;
  }

  private double[] select(double[] time, double[] arrivals, double[] classRate) {
    double[] selected = new double[count()];
    int next = copy(stationTimes, time, selected, 0);
    next = copy(classTimes, time, selected, next);
    next = copy(entries, arrivals, selected, next);
    copy(classRates, classRate, selected, next);
    return selected;
  }

  private static int copy(IntArrayList indices, double[] from, double[] to, int offset) {
    for (int k = 0; k < indices.size(); k++) {
      to[offset + k] = from[indices.getInt(k)];
    }
    return offset + indices.size();
  }
}
