package io.queuenet.internal.queue.design;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.numeric.Bisection;
import io.queuenet.internal.queue.model.QueueModel;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The highest arrival rate that meets some limits: one that does is found on a geometric grid, and
 * raised by doubling and bisection.
 *
 * <p>More arrivals can shorten the stay: they fill batches sooner, speed up a service with rates by
 * state, or make more customers abandon early. The rates that meet the limits may then lie in a
 * narrow band, so the grid is finer, starts above full load, and is refined around its best point.
 */
public final class MostArrivals {
  // The rates tried, as multiples of the one that fills the servers.
  private static final double LOWEST = 0x1p-60;
  private static final double HIGHEST = 0x1p20;
  private static final double OVERLOAD = 16;

  private static final double FINE_RATIO = Math.pow(2, 0.25);
  private static final int REFINEMENTS = 60;

  /** As many as a double has bits. */
  private static final int HALVINGS = 53;

  private final QueueModel model;
  private final List<Limit> limits;
  private final double full;

  private MostArrivals(QueueModel model, List<Limit> limits) {
    this.model = model;
    this.limits = limits;
    double servers = model.isDelay() ? 1 : Math.max(1, model.servers());
    double served = servers * model.batches().served() / model.serviceTime();
    full =
        Arrays.stream(model.dependence().serviceRates()).max().orElse(served)
            / model.batches().arriving().mean();
  }

  public static QueueModel of(QueueModel model, List<Limit> limits) {
    if (model.dependence().arrivalRates().length > 0) {
      throw new InvalidModelException("arrivalRates", "leave no single arrival rate to choose");
    }
    MostArrivals search = new MostArrivals(model, limits);
    boolean loses = !model.isUnlimited() || model.dependence().discouraged();
    boolean monotone =
        !model.batches().full()
            && !model.dependence().isListed()
            && !model.abandonsFasterThanServed()
            && !(loses && model.dependence().abandonmentRate() > 0);
    return search.at(monotone ? search.fromFullLoad() : search.fromOverload());
  }

  private double fromFullLoad() {
    double rate = full;
    while (excess(rate) > 0) {
      if (rate <= LOWEST * full) {
        throw Trial.unreachable("no arrival rate", at(rate), limits);
      }
      rate /= 2;
    }
    return raise(rate).orElseThrow(MostArrivals::noneIsHighest);
  }

  private double fromOverload() {
    double best = OVERLOAD * full;
    double least = excess(best);
    while (least > 0 && best < HIGHEST * full && excess(2 * best) < least) {
      best *= 2;
      least = excess(best);
    }
    if (least <= 0) {
      double allowed = best;
      return raise(allowed).orElseGet(() -> belowEndlessBand(allowed));
    }
    for (double rate = best; least > 0 && rate > LOWEST * full; ) {
      rate /= FINE_RATIO;
      double excess = excess(rate);
      if (excess < least) {
        least = excess;
        best = rate;
      }
    }
    double ratio = 2;
    for (int round = 0; least > 0 && round < REFINEMENTS; round++) {
      ratio = Math.sqrt(ratio);
      for (double rate : new double[] {best * ratio, best / ratio}) {
        double excess = excess(rate);
        if (excess < least) {
          least = excess;
          best = rate;
        }
      }
    }
    if (least > 0) {
      throw Trial.unreachable("no arrival rate", at(best), limits);
    }
    return bisect(best, FINE_RATIO);
  }

  /**
   * Returns the top of the band below one that has none. A swamped buffer, for one, turns so many
   * away that the share who abandon is small again.
   */
  private double belowEndlessBand(double allowed) {
    boolean left = false;
    for (double rate = allowed; rate > LOWEST * full; rate /= FINE_RATIO) {
      if (excess(rate) > 0) {
        left = true;
      } else if (left) {
        return bisect(rate, FINE_RATIO);
      }
    }
    throw noneIsHighest();
  }

  /** Returns the top of the band that holds a rate, if it has one. */
  private OptionalDouble raise(double allowed) {
    double rate = allowed;
    for (; excess(2 * rate) <= 0; rate *= 2) {
      if (rate >= HIGHEST * full) {
        return OptionalDouble.empty();
      }
    }
    return OptionalDouble.of(bisect(rate, 2));
  }

  private double bisect(double allowed, double ratio) {
    return Bisection.last(allowed, allowed * ratio, HALVINGS, rate -> excess(rate) <= 0);
  }

  private static InvalidModelException noneIsHighest() {
    return new InvalidModelException(
        "targets", "hold however high the arrival rate, so none is highest");
  }

  private double excess(double rate) {
    return Trial.excess(at(rate), limits);
  }

  private QueueModel at(double rate) {
    return model.at(rate, model.serviceTime());
  }
}
