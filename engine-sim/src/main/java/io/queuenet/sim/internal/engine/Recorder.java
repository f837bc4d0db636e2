package io.queuenet.sim.internal.engine;

import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatClass.Workload;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.sim.internal.paths.Paths;
import io.queuenet.sim.internal.statistics.Histogram;
import java.util.Arrays;

/** Keeps one replication's histograms of waits by station and of end-to-end times by class. */
final class Recorder {
  private static final int STAY_START = 0;
  private static final int STAY_WEIGHT = 1;

  final Histogram[] waits;
  final Histogram[] responses;

  private final Customers customers;
  private final boolean[] switched;
  private final double[] emptyCycles;

  /** By closed class, the note that holds the time a customer had spent when its cycle began. */
  private final int[] cycleNote;

  private final int notesEach;
  private double[] notes = {};

  Recorder(FlatNetwork network, Customers customers) {
    this.customers = customers;
    int classes = network.classes().size();
    waits = new Histogram[network.stations().count()];
    responses = new Histogram[classes];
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
      responses[fromClass].add(spent - notes[row + STAY_START], weight / notes[row + STAY_WEIGHT]);
    }
    if (toClass < 0) {
      responses[customers.origin[customer]].add(spent, weight);
    }
    notes[row + STAY_START] = spent;
    notes[row + STAY_WEIGHT] = weight;
  }

  void cycleEnded(int customer, int classIndex, double now) {
    int note = row(customer) + cycleNote[classIndex];
    double spent = now - customers.entered[customer];
    if (!Double.isNaN(notes[note])) {
      responses[classIndex].add(spent - notes[note], 1);
      responses[classIndex].add(0, emptyCycles[classIndex]);
    }
    notes[note] = spent;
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
