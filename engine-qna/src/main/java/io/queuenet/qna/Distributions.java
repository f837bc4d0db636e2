package io.queuenet.qna;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Range;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.method.Classical;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.GeometricVisits;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.result.Times;
import io.queuenet.model.Warning;
import io.queuenet.qna.internal.percentile.Journeys;
import io.queuenet.qna.internal.percentile.Visits;
import io.queuenet.result.Result;
import io.queuenet.result.TimeDistribution;
import java.util.List;

/**
 * The distributions behind the means of a solved open network. Safe to share between threads.
 *
 * <pre>{@code
 * Distributions times = Distributions.of(result);
 * double chanceOfWaiting = times.waitingTime("claims").probabilityAbove(0);
 * double endToEnd = times.responseTime("calls").percentile(95);
 * }</pre>
 *
 * <p>Every mean is the result's own, whichever method gave it. An FCFS wait is zero or else shaped
 * like a positive M/G/1 wait; the chance of waiting follows Kraemer and Langenbach-Belz for one
 * server and Whitt (1993) for several, from the result's arrival SCVs if it has them. Waits at
 * other stations are fitted to two moments. Visits to different stations are taken to be
 * independent, and repeated visits to one station correlated.
 *
 * <p>This is {@linkplain TimeDistribution#exact exact} for M/M/c and M/G/1 waits under Poisson
 * input, and along paths of a Jackson network on which nobody can be overtaken. Service times are
 * constant at SCV 0, gamma below 1, and two-phase hyperexponential with balanced means above 1.
 *
 * <p>A result of {@code decomposition} brings its own distributions, which are never marked exact.
 * Its times end to end are of the customers who finish. It has none for a {@linkplain #route(List)
 * route}.
 */
public final class Distributions {
  private final FlatNetwork network;
  private final FlatResult result;
  private final Times times;

  private Distributions(FlatResult result) {
    this.network = result.network();
    this.result = result;
    this.times = result.system().times().orElseGet(() -> FromMeans.of(result));
  }

  /** The distributions that follow from the means of a classical network. */
  private record FromMeans(Visits visits, Journeys journeys) implements Times {
    static FromMeans of(FlatResult result) {
      if (!result.network().hasClosedChain()) {
        Classical.OPEN.require(
            result.network(), "percentiles from formulas", "have the simulation measure them");
      }
      Visits visits = new Visits(result);
      return new FromMeans(visits, new Journeys(visits));
    }

    @Override
    public TimeDistribution waitingTime(int station) {
      return visits.waitingTime(station);
    }

    @Override
    public TimeDistribution responseTime(int classIndex) {
      return journeys.of(classIndex);
    }
  }

  private Visits visits() {
    return (times instanceof FromMeans classical ? classical : FromMeans.of(result)).visits();
  }

  /**
   * Prepares the distributions of a result, in time linear in the size of its network.
   *
   * @throws InvalidModelException if the network has a closed class, or if it was simulated and has
   *     a feature that the methods for general open networks refuse
   */
  public static Distributions of(Result result) {
    return new Distributions(FlatResult.of(result));
  }

  /**
   * Returns the wait per visit to a station, waits of 0 included. Under processor sharing and
   * preemptive LCFS, a wait is the time lost to other customers.
   *
   * @throws InvalidModelException if there is no such station
   */
  public TimeDistribution waitingTime(String station) {
    return waitingTime(network.stationIndex(station));
  }

  /**
   * Returns the {@linkplain #waitingTime(String) wait} at the station with this index.
   *
   * @throws InvalidModelException if there is no such station
   */
  public TimeDistribution waitingTime(int station) {
    return times.waitingTime(Range.requireIndex("station", station, network.stations().count()));
  }

  /**
   * Returns the time, waits and services together, of a customer who visits these stations in
   * order. Repeats are allowed, and one station gives its response time. Each service is drawn from
   * all the classes that come to its station.
   *
   * @throws InvalidModelException if the list is empty, or a station is unknown or never visited
   */
  public TimeDistribution route(List<String> stations) {
    return visits().route(Visits.ALL_CLASSES, stations);
  }

  /**
   * Returns the time along a {@linkplain #route(List) route} with one class's service times.
   *
   * @throws InvalidModelException also if the class is unknown or never comes to a station
   */
  public TimeDistribution route(String className, List<String> stations) {
    return visits().route(network.classIndex(className), stations);
  }

  /** Returns the time from entry to exit of a customer drawn from all arrivals. */
  public TimeDistribution responseTime() {
    return times.responseTime(Visits.ALL_CLASSES);
  }

  /**
   * Returns a class's time end to end, as {@link io.queuenet.result.ClassResult} defines it.
   *
   * <p>The likeliest paths are taken one by one and the rest from a fixed sample, so the same
   * result always gives the same figures. A class given only by visits is taken to make a geometric
   * number of them in random order, and {@link #warnings} says so; give a route where every
   * customer makes the same ones.
   *
   * @throws InvalidModelException if there is no such class
   */
  public TimeDistribution responseTime(String className) {
    return times.responseTime(network.classIndex(className));
  }

  /** Returns what was assumed for the times end to end, beyond the result's own warnings. */
  public List<String> warnings() {
    return WarningCode.texts(codedWarnings());
  }

  /** Returns {@link #warnings} with a stable code and the stations concerned. */
  public List<Warning> codedWarnings() {
    return GeometricVisits.warnings(network);
  }
}
