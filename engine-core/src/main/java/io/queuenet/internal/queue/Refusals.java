package io.queuenet.internal.queue;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.TooLargeException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.Text;
import io.queuenet.internal.open.Stability;
import io.queuenet.internal.queue.formula.Clockwork;
import io.queuenet.internal.queue.formula.Rates;
import io.queuenet.internal.queue.model.CustomerClass;
import io.queuenet.internal.queue.model.Kendall;
import io.queuenet.internal.queue.model.Order;
import io.queuenet.internal.queue.model.QueueModel;
import java.util.ArrayList;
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
      List<String> obstacles = notPoisson(model);
      addIf(model.serviceScv() != 1 && !insensitive, "service other than M", obstacles);
      addIf(model.order().ranksSizes(), model.order().toString(), obstacles);
      if (!obstacles.isEmpty()) {
        String subject = String.join(" and ", dependence(model));
        throw refusal(model, subject, obstacles, markovian(given), batches(model));
      }
    }
    if (model.hasFiniteSource() && !poisson) {
      Kendall nearest =
          new Kendall(
              "M",
              given.service(),
              given.servers(),
              given.capacity(),
              given.population(),
              given.order());
      throw refusal(model, "a finite source", notPoisson(model), nearest, batches(model));
    }
    if (model.isDelay() && (model.batches().served() > 1 || !(poisson || model.isUnlimited()))) {
      String obstacle =
          model.batches().served() > 1
              ? "service batches"
              : "a capacity, unless arrivals are single and M";
      Kendall nearest = given.withServers((int) Math.min(model.limit(), 10));
      throw refusal(model, "infinitely many servers", List.of(obstacle), nearest, List.of());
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
    String order = model.order().toString();
    if (model.order() == Order.PS && model.dependence().abandonmentRate() > 0) {
      List<String> obstacle = List.of("abandonment, as nobody waits in line");
      throw refusal(model, order, obstacle, markovian(given), List.of());
    }
    if (model.order().ranksSizes()) {
      List<String> obstacles = notPoisson(model);
      addIf(model.servers() > 1, "several servers", obstacles);
      addIf(given.capacity() != Kendall.UNLIMITED, "a capacity", obstacles);
      addIf(model.hasFiniteSource(), "a finite source", obstacles);
      if (!obstacles.isEmpty()) {
        Kendall nearest =
            new Kendall(
                "M", given.service(), 1, Kendall.UNLIMITED, Kendall.UNLIMITED, given.order());
        throw refusal(model, order, obstacles, nearest, batches(model));
      }
    }
    boolean memoryless = model.serviceScv() == 1 && model.batches().served() == 1;
    if (model.order().servesAtOnce() && !poisson && !memoryless) {
      String obstacle =
          model.batches().served() > 1
              ? "service batches"
              : "service other than M, unless arrivals are single and M";
      Kendall nearest =
          new Kendall(
              given.arrivals(),
              given.service(),
              given.servers(),
              given.capacity(),
              given.population(),
              Order.FCFS);
      throw refusal(model, order, List.of(obstacle), nearest, List.of());
    }
  }

  private static void requireSolvableClasses(QueueModel model) {
    Kendall given = model.notation();
    CustomerClass first = model.classes().get(0);
    boolean circuits = model.classes().stream().anyMatch(one -> one.circuits() > 1);
    boolean alike =
        model.classes().stream()
            .allMatch(one -> one.serviceScv() == 1 && one.serviceTime() == first.serviceTime());
    boolean shared = circuits || given.capacity() == given.servers();
    Kendall nearest;
    if (shared) {
      int pool = model.isDelay() ? 100 : given.servers();
      nearest = new Kendall("M", given.service(), pool, pool, Kendall.UNLIMITED, Order.FCFS);
    } else {
      int servers = alike && !model.isDelay() ? given.servers() : 1;
      Order order = model.order().ranksSizes() ? Order.SEPT : model.order();
      nearest =
          new Kendall("M", given.service(), servers, Kendall.UNLIMITED, Kendall.UNLIMITED, order);
    }
    List<String> extras = new ArrayList<>(batches(model));
    extras.addAll(dependence(model));
    List<String> obstacles = new ArrayList<>(extras);
    addIf(model.arrivalScv() != 1, "arrivals other than M", obstacles);
    addIf(model.hasFiniteSource(), "a finite source", obstacles);
    if (shared) {
      addIf(given.capacity() != given.servers(), "a waiting room", obstacles);
      addIf(model.order() != Order.FCFS, model.order().toString(), obstacles);
    } else {
      addIf(given.capacity() != Kendall.UNLIMITED, "a capacity", obstacles);
      addIf(model.order().ranksSizes(), model.order().toString(), obstacles);
      addIf(
          nearest.servers() != given.servers(),
          model.isDelay()
              ? "infinitely many servers"
              : "several servers, unless all have one exponential service time",
          obstacles);
    }
    if (!obstacles.isEmpty()) {
      String subject = shared ? "classes that share circuits" : "classes";
      throw refusal(model, subject, obstacles, nearest, extras);
    }
  }

  static void requireTransient(QueueModel model, long initial) {
    requireSolvable(model);
    List<String> extras = new ArrayList<>(batches(model));
    addIf(!model.classes().isEmpty(), "classes", extras);
    List<String> obstacles = new ArrayList<>(extras);
    addIf(model.arrivalScv() != 1, "arrivals other than M", obstacles);
    addIf(model.classes().isEmpty() && model.serviceScv() != 1, "service other than M", obstacles);
    addIf(model.order().ranksSizes(), model.order().toString(), obstacles);
    if (!obstacles.isEmpty()) {
      throw refusal(model, "states at a time", obstacles, markovian(model.notation()), extras);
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
      double needed =
          Math.min(
              Stability.serversNeeded(overload * model.servers()), Clockwork.serversNeeded(model));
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
            + describe(model, markovian(model.notation()), batches(model)));
  }

  private static Kendall markovian(Kendall given) {
    return new Kendall("M", "M", given.servers(), given.capacity(), given.population(), Order.FCFS);
  }

  private static List<String> batches(QueueModel model) {
    List<String> given = new ArrayList<>();
    addIf(model.batches().arriving().largest() > 1, "arrival batches", given);
    addIf(model.batches().served() > 1, "service batches", given);
    return given;
  }

  private static List<String> notPoisson(QueueModel model) {
    List<String> given = batches(model);
    addIf(model.arrivalScv() != 1, "arrivals other than M", given);
    return given;
  }

  private static List<String> dependence(QueueModel model) {
    List<String> given = new ArrayList<>();
    addIf(model.dependence().abandonmentRate() > 0, "abandonment", given);
    addIf(model.dependence().discouraged(), "discouraged arrivals", given);
    addIf(model.dependence().isListed(), "rates by state", given);
    return given;
  }

  private static void addIf(boolean given, String feature, List<String> features) {
    if (given) {
      features.add(feature);
    }
  }

  /**
   * Returns the refusal to combine one feature of a queue with others that it has.
   *
   * @param dropped what the nearest queue lacks, beyond what its notation shows
   */
  private static InvalidModelException refusal(
      QueueModel model,
      String subject,
      List<String> obstacles,
      Kendall nearest,
      List<String> dropped) {
    return new InvalidModelException(
        "notation",
        "cannot solve "
            + model.notation()
            + " as given: "
            + subject
            + " cannot be combined with "
            + String.join(" or ", obstacles)
            + "; the nearest is "
            + describe(model, nearest, dropped));
  }

  private static String describe(QueueModel model, Kendall nearest, List<String> dropped) {
    String name = nearest.equals(model.notation()) ? "the same queue" : nearest.toString();
    return dropped.isEmpty() ? name : name + " without " + String.join(" or ", dropped);
  }
}
