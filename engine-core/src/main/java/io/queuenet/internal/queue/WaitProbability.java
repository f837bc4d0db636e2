package io.queuenet.internal.queue;

import io.queuenet.internal.time.Gamma;

/** The chance of waiting at a GI/G/m queue. It is Erlang's under Poisson arrivals. */
public final class WaitProbability {
  /** Whitt's formula for many servers and smooth arrivals applies from this count on. */
  private static final int MANY_SERVERS = 7;

  private WaitProbability() {}

  public static double of(int servers, double load, double arrivalScv, double serviceScv) {
    double chance;
    if (arrivalScv == 1) {
      chance = Erlang.c(servers, servers * load);
    } else if (servers == 1) {
      chance = kraemerLangenbachBelz(load, arrivalScv, serviceScv);
    } else {
      chance = whitt1993(servers, load, arrivalScv, serviceScv);
    }
    return Math.min(1, Math.max(0, chance));
  }

  private static double kraemerLangenbachBelz(double load, double arrivalScv, double serviceScv) {
    double common = load * load * (4 * arrivalScv + serviceScv);
    double slope =
        arrivalScv <= 1
            ? (1 + arrivalScv + load * serviceScv) / (1 + load * (serviceScv - 1) + common)
            : 4 * load / (arrivalScv + common);
    return load + (arrivalScv - 1) * load * (1 - load) * slope;
  }

  private static double whitt1993(int servers, double load, double arrivalScv, double serviceScv) {
    double peakedness = (arrivalScv + serviceScv) / (1 + serviceScv);
    double spare = (1 - load) * Math.sqrt(servers);
    double erlang = Erlang.c(servers, servers * load);
    double poissonTail = Gamma.normalTail(spare);
    double scale = poissonTail > 0 ? erlang / poissonTail : 0;
    double heavy = Math.min(1, scale * Gamma.normalTail(spare / peakedness));
    double light = Math.min(1, scale * Gamma.normalTail(2 * spare / (1 + arrivalScv)));
    double scaled = load * load * heavy + (1 - load * load) * light;
    double margin = (servers * (1 - load) - 0.5) / Math.sqrt(servers * load * peakedness);
    if (servers < MANY_SERVERS || !(margin > 0.5) || arrivalScv >= 1) {
      return scaled;
    }
    double blended = arrivalScv * scaled + (1 - arrivalScv) * Gamma.normalTail(margin);
    double weight = margin >= 1 ? 1 : 2 * (1 - arrivalScv) * (margin - 0.5);
    return weight * blended + (1 - weight) * scaled;
  }
}
