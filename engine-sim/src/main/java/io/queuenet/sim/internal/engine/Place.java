package io.queuenet.sim.internal.engine;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.sim.internal.paths.Choice;
import io.queuenet.sim.internal.paths.Paths;
import io.queuenet.sim.internal.paths.Step;
import io.queuenet.sim.internal.statistics.Columns;
import io.queuenet.sim.internal.statistics.Total;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;

/** One step of a path in one replication, with what has been counted there. */
class Place {
  /** A shorter wait, as a share of the service time, is rounding between simultaneous events. */
  private static final double NO_WAIT = 1e-7;

  final Step step;
  final Choice next;
  final Variate variate;
  final double mean;
  final boolean thinking;
  final boolean closed;
  final double multiplier;

  /** The station, or the one past the last for thinking; otherwise -1. */
  final int slot;

  /** The streams of {@link Dice} that a closed chain draws from here. */
  long timeStream;

  long choiceStream;

  long passes;

  private long delayed;
  private double customerTime;
  private int present;
  private double changed;
  private double credit;

  Place(FlatNetwork network, Step step, Variate variate) {
    this.step = step;
    this.next = step.next();
    this.variate = variate;
    // Adding 0 turns -0 into 0, which the calendar's keys need.
    this.mean = step.mean() + 0.0;
    this.thinking = step.kind() == Step.Kind.THINK;
    this.closed = network.chainOf(step.classIndex()).closed();
    this.slot =
        switch (step.kind()) {
          case VISIT -> step.subject();
          case THINK -> network.stations().count();
          case SOURCE, CALL, START, FORK -> -1;
        };
    this.multiplier =
        step.kind() == Step.Kind.VISIT ? network.stations().flowMultiplier()[slot] : 1;
  }

  /** Returns a place for every step. */
  static Place[] of(Blueprint blueprint, Dice dice, BiFunction<Step, Variate, Place> maker) {
    Map<Double, Variate> variates = new HashMap<>();
    Place[] places = new Place[blueprint.steps().size()];
    for (int index = 0; index < places.length; index++) {
      Step step = blueprint.steps().get(index);
      Variate variate = variates.computeIfAbsent(step.scv(), scv -> new Variate(dice, scv));
      places[index] = maker.apply(step, variate);
      places[index].timeStream = dice.stream(Dice.Use.TIMES, index);
      places[index].choiceStream = dice.stream(Dice.Use.CHOICES, index);
    }
    return places;
  }

  void enter(double now) {
    customerTime += (now - changed) * present++;
    changed = now;
  }

  void leave(double now) {
    customerTime += (now - changed) * present--;
    changed = now;
  }

  void countWait(double waited) {
    delayed += Double.doubleToRawLongBits(NO_WAIT * mean - waited) >>> 63;
  }

  boolean isWait(double waited) {
    return waited > NO_WAIT * mean;
  }

  /** Returns how many move on for the one just served, as evenly as whole numbers allow. */
  long multiply() {
    credit += multiplier;
    long leaving = (long) credit;
    credit -= (double) leaving;
    return leaving;
  }

  /** Moves what has been counted into a row of {@link Columns}. */
  void drain(Blueprint blueprint, double[] row) {
    Columns columns = blueprint.columns();
    if (step.kind() == Step.Kind.VISIT) {
      row[columns.of(Total.STOP_VISITS, step.stop())] += (double) passes;
      row[columns.of(Total.STOP_TIME, step.stop())] += customerTime;
      row[columns.of(Total.DELAYED, slot)] += (double) delayed;
    } else if (blueprint.plain()) {
      FlatNetwork network = blueprint.network();
      double each =
          thinking ? Paths.cyclesPerPass(network, network.classes().get(step.classIndex())) : 1;
      row[columns.of(Total.COMPLETIONS, step.classIndex())] += (double) passes * each;
    }
    passes = 0;
    delayed = 0;
    customerTime = 0;
  }

  /** Makes now the origin of time. */
  void shift(double now) {
    customerTime += (now - changed) * present;
    changed = 0;
  }
}
