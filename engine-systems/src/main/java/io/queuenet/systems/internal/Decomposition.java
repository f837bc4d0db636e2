package io.queuenet.systems.internal;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.NotConvergedException;
import io.queuenet.error.QueuenetException;
import io.queuenet.error.TooLargeException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.method.SolutionMethod;
import io.queuenet.internal.method.Task;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Losses;
import io.queuenet.internal.model.Support;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.model.Warning;
import io.queuenet.systems.internal.flow.Stages;
import io.queuenet.systems.internal.station.Site;
import io.queuenet.systems.internal.station.StationModel;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Solves open networks with losses, priorities, replicas, stoppages and operations, station by
 * station (Kuehn 1979; Whitt 1983).
 *
 * <p>{@link Stages} follow the flows that the losses leave, {@link Streams} their variability, and
 * a {@link StationModel} for each family of station gives its waits and losses; {@link FixedPoint}
 * makes the three agree. As far as nobody is lost, the variability comes from the dispersion method
 * instead, through a {@link StandIn}. {@link JourneyTimes} adds the times along each class's path.
 *
 * <p>The cost is linear in the stations, and in the operations that each class reaches. The means
 * are exact in product form, and for stations with exact formulas that are fed by Poisson streams.
 * Otherwise response times are off by a few percent; {@link Doubts} lists where it is worse.
 */
public final class Decomposition implements SolutionMethod {
  public static final SolutionMethod METHOD = new Decomposition();

  private static final String KEY = "decomposition";

  private static final Support SUPPORT =
      Support.BARE
          .exact(Feature.OPEN_CLASSES, Feature.VISITS, Feature.ROUTE, Feature.SERVERS)
          .exact(Feature.PROCESSOR_SHARING, Feature.REPLICAS)
          .approximated(Feature.SERVICE_SCV, Feature.SERVICE_BY_CLASS, Feature.ARRIVAL_SCV)
          .approximated(Feature.CAPACITY, Feature.PATIENCE, Feature.PRIORITY, Feature.PRIORITY_PR)
          .approximated(Feature.BREAKDOWNS, Feature.SETUP, Feature.REPLICA_BALANCING)
          .approximated(Feature.OPERATIONS, Feature.STEP_TIME, Feature.STEP_SCV);

  /**
   * What came of a network. It has to be solved to learn whether the method suits it.
   *
   * @param result returns the result, or throws why there is none
   */
  private record Attempt(Supplier<FlatResult> result, Optional<String> objection, double seconds) {
    static Attempt failed(Task task, QueuenetException failure, Optional<String> objection) {
      return new Attempt(
          () -> {
            throw failure;
          },
          objection,
          cost(task, 0, 0));
    }
  }

  private Decomposition() {}

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public Support support() {
    return SUPPORT;
  }

  @Override
  public Optional<String> objection(Task task) {
    return attempt(task).objection();
  }

  @Override
  public boolean suits(Task task) {
    return objection(task).isEmpty();
  }

  @Override
  public double seconds(Task task) {
    return attempt(task).seconds();
  }

  /** Counts work and not time. Without loops, the second round only confirms the first. */
  private static double cost(Task task, int rounds, double chainSteps) {
    double sweep = 3e-4 * task.stops() + 3e-5 * task.network().operations().count();
    return sweep * (1 + Math.max(0, rounds - 2) / 4.0) + 5e-9 * chainSteps;
  }

  @Override
  public FlatResult solve(Task task) {
    return attempt(task).result().get();
  }

  private static Attempt attempt(Task task) {
    return task.once(Attempt.class, () -> analyse(task));
  }

  private static Attempt analyse(Task task) {
    FlatNetwork network = task.network();
    Stages stages = new Stages(network);
    List<Site> sites = Site.of(network, stages.visits());
    for (Site site : sites) {
      Optional<String> obstacle = StationModel.obstacle(site);
      if (obstacle.isPresent()) {
        String place = "stations." + site.name();
        String cause = KEY + " cannot take " + obstacle.get();
        return Attempt.failed(
            task,
            new InvalidModelException(place, cause + "; use auto or simulation"),
            Optional.of("it cannot take " + obstacle.get() + " (" + place + ")"));
      }
    }
    Optional<String> objection = Optional.of("only losses let its customers leave");
    try {
      List<Warning> warnings = task.flows().warnings();
      Analysis analysis = new Analysis(network, stages, sites);
      objection = Doubts.nearOverload(analysis);
      analysis.solveStations(task.execution());
      Doubts doubts = new Doubts(analysis);
      warnings.addAll(doubts.warnings());
      FlatResult result = new Figures(analysis).result(KEY, warnings);
      return new Attempt(
          () -> result,
          objection.or(doubts::objection),
          cost(task, analysis.point().rounds(), analysis.point().steps()));
    } catch (UnstableException overload) {
      return Attempt.failed(
          task, overload, Losses.arePossible(network) ? objection : Optional.empty());
    } catch (NotConvergedException | TooLargeException failure) {
      return Attempt.failed(task, failure, Optional.of(String.valueOf(failure.getMessage())));
    }
  }
}
