package io.queuenet.qna.internal.dispersion;

import org.apache.commons.numbers.gamma.Erfc;

/**
 * RQNA's departure equation, {@code Id(t) = w(t) Ia(t) + (1 - w(t)) Is(load t)}, whose weight comes
 * from the correlation function of reflected Brownian motion. A pool absorbs only as often as it is
 * crowded, and a delay passes on everything.
 */
record RobustFilter(Queues queues) implements Filter {

  @Override
  public double renewalExcess(double scv, double window) {
    return Renewal.excess(scv, window);
  }

  @Override
  public void apply(int point, Curves known, double[] gain, double[] imprint) {
    double time = known.grid().time(point);
    for (int station = 0; station < gain.length; station++) {
      gain[station] = 1;
      imprint[station] = 0;
      if (queues.crowding()[station] > 0) {
        double load = queues.load(station);
        double scv = queues.serviceScv(station);
        double variability = 1 + known.longRun().arrivalExcess()[station] + scv;
        double weight = weight(time / (queues.relaxation(station) * load * variability));
        double absorbed = queues.crowding()[station] * (1 - weight);
        gain[station] = Math.sqrt(1 - absorbed);
        if (queues.inOrder(station)) {
          double window = load * time / queues.serviceTime()[station];
          imprint[station] = absorbed * Renewal.excess(scv, window);
        }
      }
    }
  }

  /** Returns Whitt and You's w*, which rises from 0 to 1. */
  static double weight(double time) {
    double root = Math.sqrt(time);
    if (time < 1e-6) {
      return 8 * root / (3 * Math.sqrt(2 * Math.PI)) - time / 2;
    }
    if (time > 80) {
      return 1 - 1 / (2 * time);
    }
    double density = Math.exp(-time / 2) / Math.sqrt(2 * Math.PI);
    double correlation =
        (1 - 2 * time - time * time) * Erfc.value(root / Math.sqrt(2))
            + 2 * root * (1 + time) * density;
    return 1 - (1 - correlation) / (2 * time);
  }
}
