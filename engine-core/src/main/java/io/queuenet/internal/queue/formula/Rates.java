package io.queuenet.internal.queue.formula;

import io.queuenet.internal.open.Stability;
import io.queuenet.internal.queue.model.Dependence;
import io.queuenet.internal.queue.model.Kendall;
import io.queuenet.internal.queue.model.QueueModel;

/** The rates of a birth–death queue, by the number present. */
public record Rates(QueueModel model) {
  /** Returns the rate of arrivals, whether they join or not. */
  double offered(long present) {
    double[] listed = model.dependence().arrivalRates();
    if (listed.length > 0) {
      return listed[(int) Math.min(present, listed.length - 1)];
    }
    double sources =
        model.hasFiniteSource() ? (double) (model.notation().population() - present) : 1;
    return sources * model.arrivalRate();
  }

  double birth(long present) {
    if (present >= model.limit()) {
      return 0;
    }
    return offered(present) / (model.dependence().discouraged() ? (double) present + 1 : 1);
  }

  double service(long present) {
    double[] listed = model.dependence().serviceRates();
    if (listed.length > 0 && present > 0) {
      return listed[(int) Math.min(present, listed.length) - 1];
    }
    return (double) Math.min(present, servers()) / model.serviceTime();
  }

  double death(long present) {
    double waiting = (double) Math.max(0, present - servers());
    return service(present) + waiting * model.dependence().abandonmentRate();
  }

  long servers() {
    return model.isDelay() ? Kendall.UNLIMITED : model.servers();
  }

  /** Returns a state's steady-state weight over that of the one before. */
  double ratio(long present) {
    return birth(present - 1) / death(present);
  }

  /** Returns the number of states whose rates are listed. Beyond, the ratio never rises. */
  int listed() {
    Dependence dependence = model.dependence();
    return Math.max(dependence.arrivalRates().length, dependence.serviceRates().length);
  }

  /** Returns the highest state that an empty queue can reach, or {@link Kendall#UNLIMITED}. */
  long top() {
    for (int present = 0; present <= listed(); present++) {
      if (birth(present) == 0) {
        return present;
      }
    }
    return model.limit();
  }

  /** Returns the state from which the rates stay the same, or {@link Kendall#UNLIMITED}. */
  long settled() {
    Dependence dependence = model.dependence();
    if (model.isDelay() && dependence.serviceRates().length > 0 && !model.hasFiniteSource()) {
      return dependence.discouraged() ? Kendall.UNLIMITED : listed();
    }
    boolean changing =
        model.hasFiniteSource() || dependence.discouraged() || dependence.abandonmentRate() > 0;
    return changing ? Kendall.UNLIMITED : Math.max(servers(), listed());
  }

  /** Returns 1 less the ratio of the settled rates. */
  double slack() {
    if (!model.dependence().isListed()) {
      return model.slack();
    }
    return (death(settled()) - offered(settled())) / death(settled());
  }

  /** Returns the arrival rate over the service rate of a queue that grows for ever, or else 0. */
  public double overload() {
    boolean endless = top() == Kendall.UNLIMITED && settled() != Kendall.UNLIMITED;
    double load = endless ? 1 - slack() : 0;
    return Stability.serversNeeded(load) > 1 && !Clockwork.neverWaits(model) ? load : 0;
  }
}
