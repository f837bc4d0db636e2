package io.queuenet.sim.internal.engine;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.StationTable;

/**
 * Draws a station's setups and repairs. Nobody can take a server during either, and failures are
 * memoryless in the work done, so both only lengthen the service.
 */
final class Interruptions {
  /** With more failures than this in one service, their total is drawn from its two moments. */
  private static final double MOST_FAILURES = 200;

  private final Dice dice;
  private final double timeToFailure;
  private final double repairTime;
  private final double repairScv;
  private final double setupTime;
  private final double setupEvery;
  private final Variate exponential;
  private final Variate repairs;
  private final Variate setups;

  Interruptions(StationTable table, int station, Dice dice) {
    this.dice = dice;
    timeToFailure = table.get(Attribute.TIME_TO_FAILURE)[station];
    repairTime = table.get(Attribute.REPAIR_TIME)[station];
    repairScv = table.get(Attribute.REPAIR_SCV)[station];
    setupTime = table.get(Attribute.SETUP_TIME)[station];
    setupEvery = table.get(Attribute.SETUP_EVERY)[station];
    exponential = new Variate(dice, 1);
    repairs = new Variate(dice, repairScv);
    setups = new Variate(dice, table.get(Attribute.SETUP_SCV)[station]);
  }

  static boolean occurAt(StationTable table, int station) {
    return table.get(Attribute.REPAIR_TIME)[station] > 0
        || table.get(Attribute.SETUP_TIME)[station] > 0;
  }

  double drawSetup() {
    dice.aside(Dice.Use.SETUPS);
    return setupTime > 0 && dice.nextDouble() * setupEvery < 1 ? setupTime * setups.draw() : 0;
  }

  /** Returns the time of all the repairs during so much work. */
  double drawRepairs(double work) {
    if (!(repairTime > 0)) {
      return 0;
    }
    dice.aside(Dice.Use.REPAIRS);
    double failures = work / timeToFailure;
    if (failures > MOST_FAILURES) {
      return failures * repairTime * new Variate(dice, (1 + repairScv) / failures).draw();
    }
    double total = 0;
    for (double left = failures - exponential.draw(); left > 0; left -= exponential.draw()) {
      total += repairs.draw();
    }
    return total * repairTime;
  }
}
