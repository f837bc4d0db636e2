package io.queuenet.sim.internal.engine;

import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatClass.Workload;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.sim.internal.paths.Paths;
import io.queuenet.sim.internal.statistics.Columns;
import io.queuenet.sim.internal.statistics.Histogram;
import io.queuenet.sim.internal.statistics.Total;
import java.util.Arrays;

/**
 * Follows one replication's customers from end to end. It keeps the totals by class, and if asked
 * histograms of those times and of the waits by station.
 */
final class Recorder {
  private static final int STAY_START = 0;
  private static final int STAY_WEIGHT = 1;

  final Histogram[] waits;
  final Histogram[] responses;

  private final FlatNetwork network;
  private final boolean histograms;
  private final double[] finished;
  private final double[] finishedTime;
  private final double[] lost;
  private final double[] lostTime;
  private final Customers customers;
  private final boolean[] switched;
  private final double[] emptyCycles;

  /** By closed class, the note that holds the time a customer had spent when its cycle began. */
  private final int[] cycleNote;

  private final int notesEach;
  private double[] notes = {};

  Recorder(FlatNetwork network, Customers customers, boolean histograms) {
    this.network = network;
    this.histograms = histograms;
    this.customers = customers;
    int classes = network.classes().size();
    finished = new double[classes];
    finishedTime = new double[classes];
    lost = new double[classes];
    lostTime = new double[classes];
    waits = new Histogram[histograms ? network.stations().count() : 0];
    responses = new Histogram[histograms ? classes : 0];
    Arrays.setAll(waits, unused -> new Histogram());
    Arrays.setAll(responses, unused -> new Histogram());
    switched = new boolean[classes];
    emptyCycles = new double[classes];
    cycleNote = new int[classes];
    int most = 0;
    for (Chain chain : network.chains()) {
      int note = STAY_WEIGHT + 1;
      for (int member : chain.classes()) {
        FlatClass owner = network.classes().get(member);
        switched[member] = owner.workload() == Workload.SWITCHED;
        emptyCycles[member] = Paths.cyclesPerPass(network, owner) - 1;
        cycleNote[member] = owner.workload() == Workload.CLOSED ? note++ : -1;
      }
      most = Math.max(most, note);
    }
    notesEach = most;
  }

  /** Notes a customer's move from a place to a class, or with -1 out of the network. */
  void moved(int customer, Place from, int toClass, double now) {
    int fromClass = from.step.classIndex();
    if (fromClass == toClass) {
      return;
    }
    int row = row(customer);
    double spent = now - customers.entered[customer];
    double weight = customers.weight[customer];
    if (switched[fromClass] && notes[row + STAY_WEIGHT] > 0) {
      finish(fromClass, spent - notes[row + STAY_START], weight / notes[row + STAY_WEIGHT]);
    }
    if (toClass < 0) {
      finish(customers.origin[customer], spent, weight);
    }
    notes[row + STAY_START] = spent;
    notes[row + STAY_WEIGHT] = weight;
  }

  void cycleEnded(int customer, int classIndex, double now) {
    int note = row(customer) + cycleNote[classIndex];
    double spent = now - customers.entered[customer];
    if (!Double.isNaN(notes[note])) {
      finish(classIndex, spent - notes[note], 1);
      finish(classIndex, 0, emptyCycles[classIndex]);
    }
    notes[note] = spent;
  }

  /** Notes that a customer's request is lost, and with it any stay or cycle that is under way. */
  void lost(int customer, int inClass, double now) {
    int row = row(customer);
    double spent = now - customers.entered[customer];
    if (switched[inClass] && notes[row + STAY_WEIGHT] > 0) {
      lost[inClass]++;
      lostTime[inClass] += spent - notes[row + STAY_START];
    }
    Chain chain = network.chainOf(inClass);
    if (!chain.closed()) {
      lost[customers.origin[customer]] += customers.weight[customer];
      lostTime[customers.origin[customer]] += customers.weight[customer] * spent;
      return;
    }
    for (int member : chain.classes()) {
      if (cycleNote[member] >= 0 && !Double.isNaN(notes[row + cycleNote[member]])) {
        lostTime[member] += spent - notes[row + cycleNote[member]];
        notes[row + cycleNote[member]] = Double.NaN;
        lost[member]++;
        finish(member, 0, emptyCycles[member]);
      }
    }
  }

  void waited(Place place, double waited) {
    if (histograms) {
      waits[place.slot].add(place.isWait(waited) ? waited : 0, 1);
    }
  }

  private void finish(int classIndex, double time, double weight) {
    finished[classIndex] += weight;
    finishedTime[classIndex] += weight * time;
    if (histograms) {
      responses[classIndex].add(time, weight);
    }
  }

  /** Moves the totals into a row of {@link Columns}. */
  void drain(Columns columns, double[] row) {
    for (int index = 0; index < finished.length; index++) {
      row[columns.of(Total.COMPLETIONS, index)] = finished[index];
      row[columns.of(Total.JOURNEYS, index)] = finished[index];
      row[columns.of(Total.JOURNEY_TIME, index)] = finishedTime[index];
      row[columns.of(Total.LOST, index)] = lost[index];
      row[columns.of(Total.ENDED, index)] = lost[index] + finished[index];
      row[columns.of(Total.ENDED_TIME, index)] = lostTime[index] + finishedTime[index];
    }
    Arrays.fill(finished, 0);
    Arrays.fill(finishedTime, 0);
    Arrays.fill(lost, 0);
    Arrays.fill(lostTime, 0);
  }

  void copied(int customer, int copy) {
    int to = row(copy);
    System.arraycopy(notes, customer * notesEach, notes, to, notesEach);
  }

  void forgetOlderHalf() {
    Arrays.stream(waits).forEach(Histogram::forgetOlderHalf);
    Arrays.stream(responses).forEach(Histogram::forgetOlderHalf);
  }

  private int row(int customer) {
    if (notes.length < customers.capacity() * notesEach) {
      int old = notes.length;
      notes = Arrays.copyOf(notes, customers.capacity() * notesEach);
      // A cycle or stay that was under way at the start is not counted.
      Arrays.fill(notes, old, notes.length, Double.NaN);
    }
    return customer * notesEach;
  }
}
