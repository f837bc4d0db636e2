package io.queuenet.sim.internal.engine;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Network;
import io.queuenet.sim.internal.paths.Choice;
import io.queuenet.sim.internal.statistics.Columns;
import io.queuenet.sim.internal.statistics.Total;
import org.jspecify.annotations.Nullable;

/** A run of a network in which a customer goes straight from each station to the next. */
final class PlainReplication extends Replication {
  /** By slot: the network's stations, then the delay where customers think. */
  private final Station[] stations;

  private final double[] exitTime;
  private final double[] exitWeight;

  PlainReplication(
      Blueprint blueprint, long seed, Customers customers, @Nullable Recorder recorder) {
    super(blueprint, seed, customers, recorder, blueprint.network().stations().count() + 1);
    FlatNetwork network = blueprint.network();
    exitTime = new double[network.classes().size()];
    exitWeight = new double[network.classes().size()];
    int count = network.stations().count();
    stations = new Station[count + 1];
    for (int index = 0; index < count; index++) {
      stations[index] = Station.of(network.stations(), index, new Line(customers), calendar, index);
    }
    stations[count] =
        new Servers(
            new Line(customers), calendar, count, Network.INFINITE_SERVERS, new double[0], false);
  }

  @Override
  void runEvents(int events) {
    for (int event = 0; event < events; event++) {
      nextEvent();
    }
  }

  @Override
  void occur(int slot) {
    int customer = stations[slot].release(now);
    Place place = places[customers.step[customer]];
    double waited = customers.waited[customer];
    place.leave(now);
    place.passes++;
    place.countWait(waited);
    if (place.thinking) {
      customers.entered[customer] += now - customers.since[customer];
    } else if (recorder != null) {
      recorder.waited(place, waited);
    }
    if (place.multiplier == 1) {
      moveOn(customer, place);
    } else {
      multiply(customer, place);
    }
  }

  @Override
  void launch(int customer, int step) {
    moveOn(customer, places[step]);
  }

  private void moveOn(int customer, Place from) {
    int target = drawNext(customer, from);
    if (recorder != null) {
      int toClass = target == Choice.EXIT ? -1 : places[target].step.classIndex();
      recorder.moved(customer, from, toClass, now);
    }
    if (target == Choice.EXIT) {
      int origin = customers.origin[customer];
      exitTime[origin] += customers.weight[customer] * (now - customers.entered[customer]);
      exitWeight[origin] += customers.weight[customer];
      customers.remove(customer);
    } else {
      place(customer, target);
    }
  }

  @Override
  void place(int customer, int target) {
    int index = places[target].thinking ? endCycle(customer, target) : target;
    Place place = places[index];
    place.enter(now);
    customers.step[customer] = index;
    customers.work[customer] = drawTime(customer, place);
    customers.waited[customer] = 0;
    stations[place.slot].admit(customer, now);
  }

  /** Returns where the customer now is: thinking, or past it if that takes no time. */
  private int endCycle(int customer, int thinking) {
    Place place = places[thinking];
    if (recorder != null) {
      recorder.cycleEnded(customer, place.step.classIndex(), now);
    }
    customers.since[customer] = now;
    if (place.mean > 0) {
      return thinking;
    }
    place.passes++;
    return drawNext(customer, place);
  }

  @Override
  void shiftStations() {
    for (Station station : stations) {
      station.shift(now);
    }
  }

  @Override
  void drainStations(Columns columns, double[] row) {
    for (int index = 0; index < stations.length - 1; index++) {
      stations[index].drain(columns, index, row);
    }
    for (int index = 0; index < exitTime.length; index++) {
      row[columns.of(Total.JOURNEY_TIME, index)] = exitTime[index];
      row[columns.of(Total.JOURNEYS, index)] = exitWeight[index];
      exitTime[index] = 0;
      exitWeight[index] = 0;
    }
  }
}
