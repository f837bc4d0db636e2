package io.queuenet.sim.internal.engine;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Network;
import io.queuenet.sim.internal.paths.Choice;
import io.queuenet.sim.internal.paths.Paths;
import io.queuenet.sim.internal.paths.Step;
import io.queuenet.sim.internal.paths.Step.Kind;
import io.queuenet.sim.internal.statistics.Columns;
import io.queuenet.sim.internal.statistics.Histogram;
import io.queuenet.sim.internal.statistics.Total;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;

/**
 * One independent run of a network. An event is an arrival from outside, or the end of a service or
 * of a think time.
 */
public final class Replication {
  private final Blueprint blueprint;
  private final UniformRandomProvider random;
  private final Customers customers;
  private final Calendar calendar;
  private final Place[] places;

  /** By slot: the network's stations, then the delay where customers think. */
  private final Station[] stations;

  /** By slot, after the stations. */
  private final Place[] sources;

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
   * @param record whether to keep histograms
   * @param spareBytes how much memory its customers may take
   */
  public Replication(Blueprint blueprint, long seed, boolean record, double spareBytes) {
    FlatNetwork network = blueprint.network();
    this.blueprint = blueprint;
    random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
    customers = new Customers((long) Math.min(1 << 27, spareBytes / Customers.BYTES_EACH));
    recorder = record ? new Recorder(network, customers) : null;
    exitTime = new double[network.classes().size()];
    exitWeight = new double[network.classes().size()];
    int count = network.stations().count();
    places = makePlaces(blueprint, random);
    sources = Arrays.stream(places).filter(place -> place.slot > count).toArray(Place[]::new);
    calendar = new Calendar(count + 1 + sources.length);
    stations = new Station[count + 1];
    for (int index = 0; index < count; index++) {
      stations[index] = Station.of(network.stations(), index, customers, calendar);
    }
    stations[count] =
        new FirstCome(customers, calendar, count, Network.INFINITE_SERVERS, new double[0]);
    for (Place source : sources) {
      // A random phase keeps regular sources from firing in step.
      calendar.set(
          source.slot,
          source.step.rate() > 0 ? source.mean * random.nextDouble() : Double.POSITIVE_INFINITY);
    }
    populate();
  }

  private static Place[] makePlaces(Blueprint blueprint, UniformRandomProvider random) {
    FlatNetwork network = blueprint.network();
    Map<Double, Variate> variates = new HashMap<>();
    Place[] places = new Place[blueprint.steps().size()];
    int thinkSlot = network.stations().count();
    int lastSlot = thinkSlot;
    for (int index = 0; index < places.length; index++) {
      Step step = blueprint.steps().get(index);
      int slot =
          switch (step.kind()) {
            case VISIT -> network.stops().station()[step.stop()];
            case THINK -> thinkSlot;
            case SOURCE -> ++lastSlot;
          };
      double multiplier = slot < thinkSlot ? network.stations().flowMultiplier()[slot] : 1;
      Variate variate = variates.computeIfAbsent(step.scv(), scv -> new Variate(random, scv));
      places[index] = new Place(step, variate, slot, multiplier);
    }
    return places;
  }

  private void populate() {
    for (int index : blueprint.drawStart(random)) {
      Chain chain = blueprint.network().chainOf(places[index].step.classIndex());
      // An open customer who is there from the start has no end-to-end time to count.
      enter(customers.create(chain.leadClass(), 0, chain.closed() ? 1 : 0), index);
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
        arrive(sources[slot - stations.length]);
      }
    }
    eventsSinceShift += events;
    if (eventsSinceShift > (long) places.length + customers.capacity()) {
      shift();
    }
  }

  private void arrive(Place source) {
    calendar.set(source.slot, now + source.drawTime());
    source.passes++;
    moveOn(customers.create(source.step.classIndex(), now, 1), source);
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
      int copy = customers.create(customers.origin[customer], customers.entered[customer], weight);
      if (recorder != null) {
        recorder.copied(customer, copy);
      }
      moveOn(copy, place);
      Execution.checkInterrupt();
    }
    customers.remove(customer);
  }

  private void moveOn(int customer, Place from) {
    int target = from.next.draw(random);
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
    customers.work[customer] = place.drawTime();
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
    return place.next.draw(random);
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
      drain(place, row);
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

  private void drain(Place place, double[] row) {
    Columns columns = blueprint.columns();
    Step step = place.step;
    double passes = (double) place.passes;
    if (step.kind() == Kind.VISIT) {
      row[columns.of(Total.STOP_VISITS, step.stop())] += passes;
      row[columns.of(Total.STOP_TIME, step.stop())] += place.customerTime;
      row[columns.of(Total.DELAYED, place.slot)] += (double) place.delayed;
    } else {
      FlatNetwork network = blueprint.network();
      double each =
          place.thinking
              ? Paths.cyclesPerPass(network, network.classes().get(step.classIndex()))
              : 1;
      row[columns.of(Total.COMPLETIONS, step.classIndex())] += passes * each;
    }
    place.passes = 0;
    place.delayed = 0;
    place.customerTime = 0;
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
