package io.queuenet.internal.queue;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Text;
import io.queuenet.internal.queue.chain.ChainSolver;
import io.queuenet.internal.queue.chain.ConstantService;
import io.queuenet.internal.queue.formula.BirthDeath;
import io.queuenet.internal.queue.formula.Clockwork;
import io.queuenet.internal.queue.formula.KaufmanRoberts;
import io.queuenet.internal.queue.formula.PoissonClasses;
import io.queuenet.internal.queue.formula.PooledClasses;
import io.queuenet.internal.queue.formula.Rates;
import io.queuenet.internal.queue.formula.ShortestFirst;
import io.queuenet.internal.queue.formula.Transient;
import io.queuenet.internal.queue.formula.TwoMoment;
import io.queuenet.internal.queue.model.BatchSize;
import io.queuenet.internal.queue.model.Order;
import io.queuenet.internal.queue.model.QueueModel;
import io.queuenet.internal.queue.result.Means;
import io.queuenet.internal.queue.result.Solution;
import io.queuenet.internal.time.Time;
import io.queuenet.queue.QueueResult;
import io.queuenet.queue.StateDistribution;

/** Chooses the method for a single queue: exact where one is affordable. */
public final class Catalogue {
  private Catalogue() {}

  public static QueueResult solve(QueueModel model) {
    Refusals.requireSolvable(model);
    Refusals.requireStable(model);
    Solution.Builder result = model.classes().isEmpty() ? oneClass(model) : severalClasses(model);
    return result.services(model).build();
  }

  public static StateDistribution statesAt(QueueModel model, double time, long initial) {
    Refusals.requireTransient(model, initial);
    return Transient.at(model, time, initial);
  }

  private static Solution.Builder severalClasses(QueueModel model) {
    if (!model.isUnlimited()) {
      return KaufmanRoberts.solve(model);
    }
    return model.servers() == 1 ? PoissonClasses.solve(model) : PooledClasses.solve(model);
  }

  private static Solution.Builder oneClass(QueueModel model) {
    if (model.arrivalRate() == 0) {
      return BirthDeath.solve(model);
    }
    if (model.order().ranksSizes() && model.hasWaitingRoom()) {
      return model.serviceScv() == 0 ? ConstantService.solve(model) : ShortestFirst.solve(model);
    }
    boolean poisson = model.arrivalScv() == 1 && !model.batches().any();
    boolean plain = model.isUnlimited() && !model.dependence().any();
    if (poisson && plain && model.isDelay()) {
      return withoutWait(model).states(() -> BirthDeath.states(new Rates(model)));
    }
    if (poisson && plain && model.servers() == 1 && !hasSimplerWait(model)) {
      return PoissonClasses.solve(model).states(() -> singleServerStates(model));
    }
    if (poisson && plain && model.serviceScv() == 1 && model.order() == Order.LCFS) {
      return PooledClasses.solve(model);
    }
    if (poisson && (model.serviceScv() == 1 || isInsensitive(model))) {
      return BirthDeath.solve(model);
    }
    if (poisson && model.order() == Order.LCFS_PR) {
      return BirthDeath.solve(model)
          .approximate("LCFS-PR at several servers is approximated with exponential service");
    }
    if (model.isDelay() && model.isUnlimited()) {
      return withoutWait(model);
    }
    if (Clockwork.neverWaits(model)) {
      return Clockwork.solve(model);
    }
    if (model.arrivalScv() == 1 && plain && model.servers() == 1 && model.batches().served() == 1) {
      return poisson ? constantService(model) : bulkArrivals(model);
    }
    return general(model);
  }

  /** Tells whether, under Poisson arrivals, only the mean of the service time counts. */
  static boolean isInsensitive(QueueModel model) {
    return !model.hasWaitingRoom()
        || model.order() == Order.PS
        || (model.order() == Order.LCFS_PR && model.servers() == 1);
  }

  /** M/M/1 and M/D/1 in order of arrival need no transform. */
  private static boolean hasSimplerWait(QueueModel model) {
    return model.order() == Order.FCFS && (model.serviceScv() == 1 || model.serviceScv() == 0);
  }

  private static StateDistribution singleServerStates(QueueModel model) {
    return model.serviceScv() == 1 || model.order().servesAtOnce()
        ? BirthDeath.states(new Rates(model))
        : ChainSolver.states(model);
  }

  private static Solution.Builder constantService(QueueModel model) {
    QueueResult exact = ConstantService.solve(model).build();
    return PoissonClasses.solve(model)
        .states(() -> exact.states().orElseThrow())
        .waitingTimeDistribution(() -> exact.waitingTimeDistribution().orElseThrow())
        .serviceLevel(exact::serviceLevel);
  }

  private static Solution.Builder withoutWait(QueueModel model) {
    return new Solution.Builder("no-wait", Means.lossless(model, 0, 0))
        .waitingTimeDistribution(() -> Time.NONE);
  }

  /** A batch waits as one customer of M/G/1, and then each member for those ahead of it. */
  private static Solution.Builder bulkArrivals(QueueModel model) {
    BatchSize batch = model.batches().arriving();
    double ahead = batch.expect(size -> size * (size - 1.0)) / (2 * batch.mean());
    double services = (model.load() * (1 + model.serviceScv()) / 2 + ahead) / model.slack();
    Means means =
        Means.lossless(model, services * model.serviceTime(), 1 - model.slack() / batch.mean());
    Solution.Builder result =
        new Solution.Builder("pollaczek-khinchine", means).states(() -> ChainSolver.states(model));
    return model.order() == Order.FCFS
        ? result.waitingTimeDistribution(() -> ChainSolver.wait(model, means))
        : result;
  }

  private static Solution.Builder general(QueueModel model) {
    boolean plain = model.isUnlimited() && !model.batches().any();
    Solution.Builder result;
    try {
      result = byChain(model, plain);
    } catch (TooLargeException tooLarge) {
      if (!plain) {
        throw Refusals.tooLarge(model, tooLarge);
      }
      result = TwoMoment.solve(model);
    }
    if (result.isExact() && plain && isKnownOnlyByMoments(model)) {
      return result.approximate(
          "the figures of "
              + model.notation()
              + " depend on more than the SCVs; these hold for gamma times up to an SCV of 1, and"
              + " hyperexponential ones above");
    }
    return result;
  }

  /** G/G/c and M/G/c name no distribution, though their figures depend on it. */
  private static boolean isKnownOnlyByMoments(QueueModel model) {
    boolean arrivals = model.notation().arrivals().equals("G") && isUnnamed(model.arrivalScv());
    return model.notation().service().equals("G") && (arrivals || isUnnamed(model.serviceScv()));
  }

  private static boolean isUnnamed(double scv) {
    return scv != 0 && scv != 1;
  }

  private static Solution.Builder byChain(QueueModel model, boolean plain) {
    if (ChainSolver.isExact(model)) {
      try {
        return ChainSolver.solve(model);
      } catch (TooLargeException tooLarge) {
        if (ChainSolver.affordableScv(model) == model.serviceScv()) {
          throw tooLarge;
        }
      }
    }
    if (plain && model.arrivalScv() == 1 && model.serviceScv() == 0) {
      return ConstantService.solve(model);
    }
    double scv = ChainSolver.affordableScv(model);
    if (plain && scv > model.serviceScv()) {
      return TwoMoment.solve(model);
    }
    return ChainSolver.solve(model.withScvs(model.arrivalScv(), scv))
        .approximate(
            model.notation()
                + " is approximated with a service of exponential phases, of SCV "
                + Text.number(scv)
                + (scv > model.serviceScv() ? ", which overstates the congestion" : ""));
  }
}
