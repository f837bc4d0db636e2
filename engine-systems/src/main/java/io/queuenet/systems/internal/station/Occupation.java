package io.queuenet.systems.internal.station;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.time.Complex;
import io.queuenet.internal.time.Service;
import io.queuenet.internal.traffic.OfferedWork;

/**
 * The time for which a visit keeps its server: a setup by chance, the service, and a repair for
 * each failure during it. Failures are Poisson in the work done, so the moments and the transform
 * are exact (Gaver 1962).
 */
public final class Occupation {
  private final Service service;
  private final Service repair;
  private final Service setup;
  private final double failureRate;
  private final double setupChance;
  private final double mean;
  private final double variance;
  private final double third;

  /** Takes a service at a station, whose breakdowns and setups come with it. */
  public Occupation(StationTable stations, int station, double time, double scv) {
    double repairTime = stations.get(Attribute.REPAIR_TIME)[station];
    double setupTime = stations.get(Attribute.SETUP_TIME)[station];
    failureRate = repairTime > 0 ? 1 / stations.get(Attribute.TIME_TO_FAILURE)[station] : 0;
    setupChance = setupTime > 0 ? 1 / stations.get(Attribute.SETUP_EVERY)[station] : 0;
    service = Service.of(time, scv);
    repair =
        Service.of(repairTime > 0 ? repairTime : 0, stations.get(Attribute.REPAIR_SCV)[station]);
    setup = Service.of(setupTime > 0 ? setupTime : 0, stations.get(Attribute.SETUP_SCV)[station]);
    mean = OfferedWork.occupation(stations, station, time);

    double stretch = 1 + failureRate * repair.mean();
    double spread = failureRate * repair.secondMoment();
    double setupSecond = setupChance * setup.secondMoment();
    variance =
        stretch * stretch * service.variance() + time * spread + setupSecond - setups() * setups();
    double workSecond = stretch * stretch * service.secondMoment() + time * spread;
    third =
        stretch * stretch * stretch * thirdMoment(service)
            + 3 * stretch * spread * service.secondMoment()
            + time * failureRate * thirdMoment(repair)
            + 3 * (workSecond * setups() + stretch * time * setupSecond)
            + setupChance * thirdMoment(setup);
  }

  private static double thirdMoment(Service time) {
    return time.mean() > 0 ? 3 * time.residualMoment(2) * Math.pow(time.mean(), 3) : 0;
  }

  Service service() {
    return service;
  }

  public double mean() {
    return mean;
  }

  public double variance() {
    return variance;
  }

  public double scv() {
    return mean > 0 ? variance / mean / mean : 0;
  }

  double secondMoment() {
    return variance + mean * mean;
  }

  double thirdMoment() {
    return third;
  }

  /** Returns the mean time under repair. */
  public double repairs() {
    return service.mean() * failureRate * repair.mean();
  }

  /** Returns the mean time in setup. */
  public double setups() {
    return setupChance * setup.mean();
  }

  boolean isExponential() {
    return repairs() == 0 && setups() == 0 && service.parts() == 1 && Math.abs(scv() - 1) < 1e-12;
  }

  /** Returns the service if it is constant, and otherwise 0. */
  public double least() {
    return service.constant();
  }

  /** Returns the transform of the time beyond the {@link #least}. */
  public Complex transform(Complex s) {
    Complex failures =
        failureRate > 0 ? repair.transform(s).complement().times(failureRate) : Complex.ZERO;
    Complex work = service.transform(least() > 0 ? failures : failures.plus(s));
    return setupChance > 0
        ? work.times(setup.transform(s).times(setupChance).plus(1 - setupChance))
        : work;
  }
}
