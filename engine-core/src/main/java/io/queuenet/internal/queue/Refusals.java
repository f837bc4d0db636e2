package io.queuenet.internal.queue;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.TooLargeException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.Text;
import io.queuenet.internal.open.Stability;
import io.queuenet.internal.queue.formula.Rates;
import io.queuenet.internal.queue.model.CustomerClass;
import io.queuenet.internal.queue.model.Kendall;
import io.queuenet.internal.queue.model.Order;
import io.queuenet.internal.queue.model.QueueModel;
import java.util.List;

/** Why a queue has no answer, and the nearest that has one. */
final class Refusals {
  private Refusals() {}

  static void requireSolvable(QueueModel model) {
    Kendall given = model.notation();
    if (given.servers() == Kendall.OPEN) {
      throw new InvalidModelException(
          "notation", "give " + given + " a number of servers, or a target to choose it by");
    }
    if (!model.classes().isEmpty()) {
      requireSolvableClasses(model);
      return;
    }
    if (model.order().ranksClasses()) {
      throw new InvalidModelException(
          "classes", "are missing, and " + model.order() + " needs them");
    }
    boolean poisson = model.arrivalScv() == 1 && !model.batches().any();
    if (model.dependence().any()) {
      boolean insensitive =
          Catalogue.isInsensitive(model) && model.dependence().abandonmentRate() == 0;
      if (!poisson || model.order().ranksSizes() || !(model.serviceScv() == 1 || insensitive)) {
        throw refusal(
            model, "abandonment and rates by state need M/M and no batches", markovian(given));
      }
    }
    if (model.hasFiniteSource() && !poisson) {
      throw refusal(
          model,
          "a finite source needs M arrivals and no batches",
          new Kendall(
              "M",
              given.service(),
              given.servers(),
              given.capacity(),
              given.population(),
              given.order()));
    }
    if (model.isDelay() && (model.batches().served() > 1 || !(poisson || model.isUnlimited()))) {
      int servers = (int) Math.min(model.limit(), 10);
      throw refusal(
          model,
          "infinitely many servers take no batches and need no capacity",
          given.withServers(servers));
    }
    requireSolvableOrder(model, poisson);
  }

  private static void requireSolvableOrder(QueueModel model, boolean poisson) {
    Kendall given = model.notation();
    if (!model.hasWaitingRoom()) {
      return;
    }
    if (model.serviceScv() == QueueModel.UNKNOWN_SCV && !model.order().servesAtOnce()) {
      throw new InvalidModelException("serviceScv", "is missing, and " + given + " needs it");
    }
    if (model.order() == Order.PS && model.dependence().abandonmentRate() > 0) {
      throw refusal(model, "nobody waits in line to abandon under PS", markovian(given));
    }
    if (model.order().ranksSizes() && !(poisson && model.isUnlimited() && model.servers() == 1)) {
      throw refusal(
          model, model.order() + " needs M/G/1 without batches", open(given, 1, Kendall.UNLIMITED));
    }
    boolean memoryless = model.serviceScv() == 1 && model.batches().served() == 1;
    if (model.order().servesAtOnce() && !poisson && !memoryless) {
      throw refusal(
          model,
          model.order() + " needs single M arrivals or M service, and no service batches",
          new Kendall(
              given.arrivals(),
              given.service(),
              given.servers(),
              given.capacity(),
              given.population(),
              Order.FCFS));
    }
  }

  private static void requireSolvableClasses(QueueModel model) {
    Kendall given = model.notation();
    CustomerClass first = model.classes().get(0);
    boolean circuits = model.classes().stream().anyMatch(one -> one.circuits() > 1);
    boolean alike =
        model.classes().stream()
            .allMatch(one -> one.serviceScv() == 1 && one.serviceTime() == first.serviceTime());
    boolean plain =
        model.arrivalScv() == 1
            && !model.batches().any()
            && !model.dependence().any()
            && !model.hasFiniteSource();
    if (circuits || (given.capacity() == given.servers())) {
      if (!plain || given.capacity() != given.servers() || model.order() != Order.FCFS) {
        int pool = model.isDelay() ? 100 : given.servers();
        throw refusal(
            model,
            "classes share circuits only with plain M arrivals, no waiting room and no discipline",
            new Kendall("M", given.service(), pool, pool, Kendall.UNLIMITED, Order.FCFS));
      }
    } else if (model.order().ranksSizes()) {
      throw refusal(
          model,
          model.order() + " takes one class",
          new Kendall("M", given.service(), 1, Kendall.UNLIMITED, Kendall.UNLIMITED, Order.SEPT));
    } else if (!plain
        || !model.isUnlimited()
        || model.isDelay()
        || !(model.servers() == 1 || alike)) {
      throw refusal(
          model,
          "classes that wait need plain M arrivals, no limits, and either one server or one"
              + " exponential service time for all",
          open(given, 1, Kendall.UNLIMITED));
    }
  }

  static void requireTransient(QueueModel model, long initial) {
    requireSolvable(model);
    if (model.arrivalScv() != 1
        || model.serviceScv() != 1
        || model.batches().any()
        || model.order().ranksSizes()
        || !model.classes().isEmpty()) {
      throw refusal(
          model,
          "states at a time need M/M, one class and no batches",
          markovian(model.notation()));
    }
    if (initial < 0 || initial > Math.min(model.limit(), 1L << 53)) {
      throw new InvalidModelException(
          "initialCustomers", model.notation() + " cannot hold " + initial + " customers");
    }
  }

  static void requireStable(QueueModel model) {
    double overload = new Rates(model).overload();
    if (overload == 0) {
      return;
    }
    String advice;
    if (model.dependence().serviceRates().length > 0) {
      advice = "the last service rate must be above the last arrival rate";
    } else {
      double needed = Stability.serversNeeded(overload * model.servers());
      advice = "it needs at least " + Text.number(needed, 15) + " servers";
    }
    throw new UnstableException(
        model.notation()
            + " has no steady state: its load is "
            + Text.number(100 * overload)
            + "% of what it can serve; "
            + advice
            + ", or a finite capacity",
        List.of());
  }

  static TooLargeException tooLarge(QueueModel model, TooLargeException cause) {
    return new TooLargeException(
        cause.getMessage()
            + "; the nearest queue that is solved at any size is "
            + markovian(model.notation())
            + (model.batches().any() ? " without batches" : ""));
  }

  private static Kendall markovian(Kendall given) {
    return new Kendall("M", "M", given.servers(), given.capacity(), given.population(), Order.FCFS);
  }

  private static Kendall open(Kendall given, int servers, long capacity) {
    return new Kendall("M", given.service(), servers, capacity, Kendall.UNLIMITED, given.order());
  }

  private static InvalidModelException refusal(QueueModel model, String reason, Kendall nearest) {
    return new InvalidModelException(
        "notation",
        "cannot solve "
            + model.notation()
            + " as given: "
            + reason
            + "; the nearest is "
            + nearest);
  }
}
