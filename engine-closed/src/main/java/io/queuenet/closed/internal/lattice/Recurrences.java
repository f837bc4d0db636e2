package io.queuenet.closed.internal.lattice;

import io.queuenet.closed.internal.demand.Cost;
import io.queuenet.closed.internal.kernel.LatticeKernel;
import io.queuenet.internal.Budget;
import io.queuenet.internal.Execution;
import io.queuenet.internal.numeric.Wide;
import java.util.ArrayList;
import java.util.List;

/** The stages of a convolution, each fed by earlier ones, and the coefficients wanted of them. */
final class Recurrences {
  static final double STEPS_PER_LANE_AND_CHAIN = 0.25;
  static final double STEPS_PER_MASS = 30;
  private static final double STEPS_PER_POINT = 4;

  /** Rows are counted as padded to the longest vectors, whichever kernel runs. */
  private static final int PADDING = 8;

  private static final int MOST_SWEEPS = 16;

  private final Lattice lattice;
  private final List<Stage> stages = new ArrayList<>();
  private final List<Reading> readings = new ArrayList<>();

  /** Readings are split among several sweeps if their stages would not fit the heap together. */
  private int sweeps = 1;

  Recurrences(Lattice lattice) {
    this.lattice = lattice;
  }

  /** Adds a stage, after those it reads. */
  Stage add(Stage stage) {
    stages.add(stage);
    return stage;
  }

  /** Returns input / (1 - y). */
  GeneratingFunction geometric(GeneratingFunction input, Load load) {
    return new GeneratingFunction(add(new GeometricStage(input, List.of(load))), 0);
  }

  /** Returns the input times a polynomial in y. */
  GeneratingFunction polynomial(GeneratingFunction input, Load load, Wide[] coefficients) {
    return new GeneratingFunction(add(new PolynomialStage(input, input, load, coefficients)), 0);
  }

  Reading read(GeneratingFunction function) {
    Reading reading = new Reading(function, lattice.chains());
    readings.add(reading);
    return reading;
  }

  /** Settles on the fewest sweeps that fit the heap, and returns their cost. */
  Cost plan() {
    Cost cost = cost();
    while (!cost.fitsHeap() && sweeps < Math.min(MOST_SWEEPS, readings.size())) {
      sweeps = Math.min(2 * sweeps, readings.size());
      cost = cost();
    }
    return cost;
  }

  private Cost cost() {
    int chains = Lattice.paddedChains(lattice.chains());
    double steps = 0;
    double mostBytes = 0;
    for (int sweep = 0; sweep < sweeps; sweep++) {
      double bytes = 0;
      for (Stage stage : stagesFor(readingsOf(sweep))) {
        int lanes = stage.laneCount();
        int start = stage.startDepth(lattice.top());
        double perPoint = STEPS_PER_POINT + STEPS_PER_LANE_AND_CHAIN * lanes * chains;
        steps += perPoint * lattice.pointsBetween(stage.shallowest, start);
        steps += STEPS_PER_MASS * (lanes + 2) * (start - stage.shallowest + 1.0);
        double width = lanes <= 2 ? lanes : Math.ceil((double) lanes / PADDING) * PADDING;
        double length = width * stage.rows(lattice);
        bytes +=
            length < Integer.MAX_VALUE - PADDING ? 2 * Double.BYTES * length : Double.MAX_VALUE;
      }
      mostBytes = Math.max(mostBytes, bytes);
    }
    return new Cost(Budget.seconds(steps), mostBytes + lattice.linkBytes());
  }

  /** Takes all the readings. */
  void run(LatticeKernel kernel, Execution execution) {
    lattice.link();
    for (int sweep = 0; sweep < sweeps; sweep++) {
      List<Reading> wanted = readingsOf(sweep);
      new Sweep(lattice, stagesFor(wanted), kernel, execution)
          .run(wanted, (double) sweep / sweeps, 1.0 / sweeps);
    }
    // The readings outlive the sweep, and the levels need not.
    for (Stage stage : stages) {
      stage.reset();
    }
  }

  private List<Reading> readingsOf(int sweep) {
    int count = readings.size();
    return readings.subList(count * sweep / sweeps, count * (sweep + 1) / sweeps);
  }

  /** Works out, from the readings backwards, which stages are needed and at which depths. */
  private List<Stage> stagesFor(List<Reading> wanted) {
    for (Stage stage : stages) {
      stage.reset();
    }
    for (Reading reading : wanted) {
      reading.require();
    }
    for (int index = stages.size() - 1; index >= 0; index--) {
      if (stages.get(index).isRequired()) {
        stages.get(index).requireInputs(lattice.top());
      }
    }
    List<Stage> required = new ArrayList<>();
    for (Stage stage : stages) {
      if (stage.isRequired()) {
        required.add(stage);
      }
    }
    return required;
  }
}
