package io.queuenet.sim.internal.engine;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.sim.internal.statistics.Columns;
import io.queuenet.sim.internal.statistics.Histogram;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One independent run of a network: its clock, its arrivals and its random numbers. An event is an
 * arrival from outside, or the end of a service, a think time or a customer's patience.
 */
public abstract class Replication {
  /** The frames that the memory of one task has room for. */
  private static final int FRAMES_EACH = 4;

  final Blueprint blueprint;
  final Dice dice;
  final Customers customers;
  final Calendar calendar;
  final Place[] places;
  final @Nullable Recorder recorder;

  /** These take the calendar's last slots, so that a departure goes before an arrival. */
  private final Source[] sources;

  private final int firstSource;

  double now;
  private double elapsed;
  private double resolution;
  private long eventsSinceShift;

  Replication(
      Blueprint blueprint, long seed, Customers customers, @Nullable Recorder recorder, int slots) {
    this.blueprint = blueprint;
    this.customers = customers;
    this.recorder = recorder;
    dice = new Dice(seed);
    places =
        Place.of(
            blueprint,
            dice,
            (step, variate) ->
                blueprint.plain()
                    ? new Place(blueprint.network(), step, variate)
                    : new Stage(blueprint, step, variate));
    sources = Source.of(places, dice);
    firstSource = slots;
    calendar = new Calendar(slots + sources.length);
    for (int index = 0; index < sources.length; index++) {
      calendar.set(slots + index, sources[index].drawPhase());
    }
  }

  /**
   * Sets up a run.
   *
   * @param start the step of each customer to begin with
   * @param record whether to keep histograms
   * @param spareBytes how much memory its customers may take
   */
  public static Replication of(
      Blueprint blueprint, long seed, int[] start, boolean record, double spareBytes) {
    FlatNetwork network = blueprint.network();
    long limit = (long) Math.min(1 << 27, spareBytes / blueprint.bytesPerCustomer());
    Replication run;
    if (blueprint.plain()) {
      Customers customers = new Customers(limit);
      Recorder recorder = record ? new Recorder(network, customers, true) : null;
      run = new PlainReplication(blueprint, seed, customers, recorder);
    } else {
      Tasks tasks = new Tasks(limit);
      Recorder recorder = new Recorder(network, tasks, record);
      run =
          new SystemReplication(blueprint, seed, tasks, new Frames(FRAMES_EACH * limit), recorder);
    }
    run.populate(start);
    return run;
  }

  /** Puts a customer at a step. */
  abstract void place(int customer, int step);

  /** Sends a new customer on from a step. */
  abstract void launch(int customer, int step);

  /** Calls {@link #nextEvent} so many times, or does as much work. */
  abstract void runEvents(int events);

  /** Handles the event of a slot that is not a source's. */
  abstract void occur(int slot);

  /** Makes now the origin of time in all that the subclass keeps. */
  abstract void shiftStations();

  /** Moves what the subclass has counted into a row. */
  abstract void drainStations(Columns columns, double[] row);

  private void populate(int[] start) {
    for (int first = 0; first < start.length; first++) {
      int index = start[first];
      long stream = dice.stream(Dice.Use.FIRST_CUSTOMERS, first);
      Chain chain = blueprint.network().chainOf(places[index].step.classIndex());
      // An open customer who is there from the start has no end-to-end time to count.
      place(customers.create(chain.leadClass(), 0, chain.closed() ? 1 : 0, stream), index);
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
    runEvents(events);
    eventsSinceShift += events;
    if (eventsSinceShift > (long) places.length + customers.capacity()) {
      shift();
    }
  }

  final void nextEvent() {
    int slot = calendar.firstSlot();
    double due = calendar.time(slot);
    if (!(due <= Double.MAX_VALUE)) {
      throw new TooLargeException("the simulated time is beyond the range of a double");
    }
    if (due > now) {
      now = due;
    }
    if (slot < firstSource) {
      occur(slot);
    } else {
      arrive(slot);
    }
  }

  private void arrive(int slot) {
    Source source = sources[slot - firstSource];
    calendar.set(slot, now + source.drawGap());
    int step = source.drawStep();
    Place place = places[step];
    place.passes++;
    launch(customers.create(place.step.classIndex(), now, 1, source.drawStream()), step);
  }

  final void multiply(int customer, Place place) {
    double weight = customers.weight[customer] / place.multiplier;
    for (long left = place.multiply(); left > 0; left--) {
      customers.stream[customer] = dice.turn(customers.stream[customer]);
      int copy =
          customers.create(
              customers.origin[customer], customers.entered[customer], weight, dice.nextLong());
      if (recorder != null) {
        recorder.copied(customer, copy);
      }
      launch(copy, customers.step[customer]);
      Execution.checkInterrupt();
    }
    customers.remove(customer);
  }

  final double drawTime(int customer, Place place) {
    if (place.closed) {
      place.timeStream = dice.turn(place.timeStream);
    } else {
      customers.stream[customer] = dice.turn(customers.stream[customer]);
    }
    return place.mean * place.variate.draw();
  }

  final int drawNext(int customer, Place from) {
    turnForChoice(customer, from);
    return from.next.draw(dice);
  }

  final void turnForChoice(int customer, Place from) {
    if (from.closed) {
      from.choiceStream = dice.turn(from.choiceStream);
    } else {
      customers.stream[customer] = dice.turn(customers.stream[customer]);
    }
  }

  /** Sets the clock back to 0, so that short times keep their digits however long the run. */
  private void shift() {
    resolution = Math.max(resolution, calendar.resolution(now));
    shiftStations();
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
    drainStations(columns, row);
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
