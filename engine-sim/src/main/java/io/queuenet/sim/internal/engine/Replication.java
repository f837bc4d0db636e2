package io.queuenet.sim.internal.engine;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Network;
import io.queuenet.sim.internal.paths.Choice;
import io.queuenet.sim.internal.statistics.Columns;
import io.queuenet.sim.internal.statistics.Histogram;
import io.queuenet.sim.internal.statistics.Total;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One independent run of a network. An event is an arrival from outside, or the end of a service or
 * of a think time.
 */
public final class Replication {
  private final Blueprint blueprint;
  private final Dice dice;
  private final Customers customers;
  private final Calendar calendar;
  private final Place[] places;

  /** By slot: the network's stations, then the delay where customers think. */
  private final Station[] stations;

  /** By slot, after the stations. */
  private final Source[] sources;

  private final @Nullable Recorder recorder;
  private final double[] exitTime;
  private final double[] exitWeight;

  private double now;
  private double elapsed;
  private double resolution;
  private long eventsSinceShift;

  /**
   * Sets up a run.
   *
   * @param start the step of each customer to begin with
   * @param record whether to keep histograms
   * @param spareBytes how much memory its customers may take
   */
  public Replication(
      Blueprint blueprint, long seed, int[] start, boolean record, double spareBytes) {
    FlatNetwork network = blueprint.network();
    this.blueprint = blueprint;
    dice = new Dice(seed);
    customers = new Customers((long) Math.min(1 << 27, spareBytes / Customers.BYTES_EACH));
    recorder = record ? new Recorder(network, customers) : null;
    exitTime = new double[network.classes().size()];
    exitWeight = new double[network.classes().size()];
    int count = network.stations().count();
    places = Place.of(blueprint, dice);
    sources = Source.of(places, dice);
    calendar = new Calendar(count + 1 + sources.length);
    stations = new Station[count + 1];
    for (int index = 0; index < count; index++) {
      stations[index] = Station.of(network.stations(), index, customers, calendar);
    }
    stations[count] =
        new FirstCome(customers, calendar, count, Network.INFINITE_SERVERS, new double[0]);
    for (int index = 0; index < sources.length; index++) {
      calendar.set(stations.length + index, sources[index].drawPhase());
    }
    populate(start);
  }

  private void populate(int[] start) {
    for (int first = 0; first < start.length; first++) {
      int index = start[first];
      long stream = dice.stream(Dice.Use.FIRST_CUSTOMERS, first);
      Chain chain = blueprint.network().chainOf(places[index].step.classIndex());
      // An open customer who is there from the start has no end-to-end time to count.
      enter(customers.create(chain.leadClass(), 0, chain.closed() ? 1 : 0, stream), index);
    }
  }

  /** Tells whether nothing will ever happen. */
  public boolean isIdle() {
    return calendar.time(calendar.firstSlot()) == Double.POSITIVE_INFINITY;
  }

  /** Returns the finest difference in time that the clock has kept throughout. */
  public double resolution() {
    return resolution;
  }

  /** Runs so many events. */
  public void run(int events) {
    for (int event = 0; event < events; event++) {
      int slot = calendar.firstSlot();
      double due = calendar.time(slot);
      if (!(due <= Double.MAX_VALUE)) {
        throw new TooLargeException("the simulated time is beyond the range of a double");
      }
      if (due > now) {
        now = due;
      }
      if (slot < stations.length) {
        depart(stations[slot].release(now));
      } else {
        arrive(slot);
      }
    }
    eventsSinceShift += events;
    if (eventsSinceShift > (long) places.length + customers.capacity()) {
      shift();
    }
  }

  private void arrive(int slot) {
    Source source = sources[slot - stations.length];
    calendar.set(slot, now + source.drawGap());
    Place place = places[source.drawStep()];
    place.passes++;
    moveOn(customers.create(place.step.classIndex(), now, 1, source.drawStream()), place);
  }

  private void depart(int customer) {
    Place place = places[customers.step[customer]];
    double waited = customers.waited[customer];
    place.leave(now, waited);
    if (place.thinking) {
      customers.entered[customer] += now - customers.since[customer];
    } else if (recorder != null) {
      recorder.waits[place.slot].add(place.isWait(waited) ? waited : 0, 1);
    }
    if (place.multiplier == 1) {
      moveOn(customer, place);
    } else {
      multiply(customer, place);
    }
  }

  private void multiply(int customer, Place place) {
    double weight = customers.weight[customer] / place.multiplier;
    for (long left = place.multiply(); left > 0; left--) {
      customers.stream[customer] = dice.turn(customers.stream[customer]);
      int copy =
          customers.create(
              customers.origin[customer], customers.entered[customer], weight, dice.nextLong());
      if (recorder != null) {
        recorder.copied(customer, copy);
      }
      moveOn(copy, place);
      Execution.checkInterrupt();
    }
    customers.remove(customer);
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
      enter(customer, target);
    }
  }

  private void enter(int customer, int target) {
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

  private double drawTime(int customer, Place place) {
    if (place.closed) {
      place.timeStream = dice.turn(place.timeStream);
    } else {
      customers.stream[customer] = dice.turn(customers.stream[customer]);
    }
    return place.mean * place.variate.draw();
  }

  private int drawNext(int customer, Place from) {
    if (from.closed) {
      from.choiceStream = dice.turn(from.choiceStream);
    } else {
      customers.stream[customer] = dice.turn(customers.stream[customer]);
    }
    return from.next.draw(dice);
  }

  /** Sets the clock back to 0, so that short times keep their digits however long the run. */
  private void shift() {
    resolution = Math.max(resolution, calendar.resolution(now));
    for (Station station : stations) {
      station.shift(now);
    }
    for (Place place : places) {
      place.shift(now);
    }
    customers.shift(now);
    calendar.shift(now);
    elapsed += now;
    now = 0;
    eventsSinceShift = 0;
  }

  /** Returns the totals since the last call, as a row of {@link Columns}. */
  public double[] drain() {
    shift();
    Columns columns = blueprint.columns();
    double[] row = new double[columns.count()];
    row[Columns.TIME] = elapsed;
    elapsed = 0;
    for (Place place : places) {
      place.drain(blueprint, row);
    }
    for (int index = 0; index < stations.length - 1; index++) {
      row[columns.of(Total.BUSY_TIME, index)] = stations[index].busyTime;
      row[columns.of(Total.WAITING_TIME, index)] = stations[index].waitingTime;
      stations[index].busyTime = 0;
      stations[index].waitingTime = 0;
    }
    for (int index = 0; index < exitTime.length; index++) {
      row[columns.of(Total.JOURNEY_TIME, index)] = exitTime[index];
      row[columns.of(Total.JOURNEYS, index)] = exitWeight[index];
      exitTime[index] = 0;
      exitWeight[index] = 0;
    }
    columns.complete(row);
    return row;
  }

  /** Drops from the histograms what came before the previous call. */
  public void forgetOlderHalf() {
    if (recorder != null) {
      recorder.forgetOlderHalf();
    }
  }

  /** Returns the histogram of a station's waits. Only for a run that records. */
  public Histogram waits(int station) {
    return Objects.requireNonNull(recorder).waits[station];
  }

  /** Returns the histogram of a class's end-to-end times. Only for a run that records. */
  public Histogram responses(int classIndex) {
    return Objects.requireNonNull(recorder).responses[classIndex];
  }
}
