package io.queuenet.queue;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Range;
import io.queuenet.internal.queue.Catalogue;
import io.queuenet.internal.queue.design.Limit;
import io.queuenet.internal.queue.design.MostArrivals;
import io.queuenet.internal.queue.design.Profit;
import io.queuenet.internal.queue.design.Staffing;
import io.queuenet.internal.queue.model.BatchSize;
import io.queuenet.internal.queue.model.CustomerClass;
import io.queuenet.internal.queue.model.Kendall;
import io.queuenet.internal.queue.model.QueueDraft;
import io.queuenet.internal.queue.model.QueueModel;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * One queue in Kendall's notation, {@code A/S/servers/capacity/population/discipline}.
 *
 * <pre>{@code
 * SingleQueue calls = SingleQueue.builder("M/M/13").arrivalRate(100 / 30.0).serviceTime(3).build();
 * double answered = calls.solve().serviceLevel(20 / 60.0);
 * int agents = calls.withFewestServers(QueueTarget.minServiceLevel(0.8, 20 / 60.0)).servers();
 * }</pre>
 *
 * <p>Times and rates share whichever unit of time the caller likes. Instances are immutable and
 * safe to share between threads. Every method that solves throws {@link InvalidModelException},
 * naming the nearest queue that can be solved, if this one cannot be, and {@link
 * io.queuenet.error.TooLargeException} if it would take too long.
 */
public final class SingleQueue {
  private final QueueModel model;

  private SingleQueue(QueueModel model) {
    this.model = model;
  }

  /**
   * Starts a queue from its notation, in any letter case.
   *
   * <p>Arrivals and services are {@code M}, {@code D}, {@code E3} (Erlang with so many phases),
   * {@code H2}, or {@code G} or {@code GI}. The last three need an SCV: the time is then constant
   * at 0, gamma up to 1, and above that hyperexponential with balanced means. Counts may be {@code
   * inf} or {@code ∞}, which is the default for the capacity and the population. The capacity
   * includes those in service. The letter {@code c} leaves the servers to {@link
   * #withFewestServers}. The discipline is {@code FCFS} (the default), {@code LCFS}, {@code SIRO},
   * {@code LCFS-PR}, {@code PS}, {@code PRIO}, {@code PRIO-PR}, {@code SEPT}, {@code SPT} or {@code
   * SRPT}.
   *
   * @throws InvalidModelException if the notation cannot be read
   */
  public static Builder builder(String notation) {
    return new Builder(Kendall.parse(notation));
  }

  /** Returns the servers: {@link io.queuenet.model.Network#INFINITE_SERVERS}, or 0 if left open. */
  public int servers() {
    return model.servers();
  }

  /** Returns the arrival rate as given, summed over classes; of rates by state, the first. */
  public double arrivalRate() {
    return model.arrivalRate();
  }

  /** Returns the mean service time over all classes; with rates by state, a lone customer's. */
  public double serviceTime() {
    return model.serviceTime();
  }

  /**
   * Returns the steady state.
   *
   * @throws io.queuenet.error.UnstableException if there is none, saying how many servers would do
   */
  public QueueResult solve() {
    return Catalogue.solve(model);
  }

  /**
   * Returns the state of a birth–death queue some time after it held so many customers. The queue
   * needs no steady state. Probabilities are right to about 1e-12.
   */
  public StateDistribution statesAt(double time, long initialCustomers) {
    return Catalogue.statesAt(model, Range.NON_NEGATIVE.require("time", time), initialCustomers);
  }

  /**
   * Returns this queue with the fewest servers that give a steady state and meet every target. A
   * queue without waiting room stays without; any other keeps its capacity.
   *
   * @throws io.queuenet.error.UnreachableTargetException if no number of servers does
   */
  public SingleQueue withFewestServers(QueueTarget... targets) {
    return new SingleQueue(Staffing.fewestServers(model, limits(targets)));
  }

  /**
   * Returns this queue with the highest arrival rate that meets every target. Classes keep their
   * proportions. If the targets hold again under endless overload, it is the highest below that.
   *
   * @throws io.queuenet.error.UnreachableTargetException if no rate does
   */
  public SingleQueue withMostArrivals(QueueTarget... targets) {
    return new SingleQueue(MostArrivals.of(model, limits(targets)));
  }

  /**
   * Returns this queue with the service rate of greatest profit per unit time: gain × throughput −
   * rateCost × servers × service rate − holdingCost × customers.
   *
   * @param gain per customer served
   * @param rateCost per unit of service rate, server and unit time
   * @param holdingCost per customer present and unit time; it may be 0 if customers can be lost
   * @throws io.queuenet.error.UnreachableTargetException if it would be best not to serve at all
   */
  public SingleQueue withMostProfit(double gain, double rateCost, double holdingCost) {
    return new SingleQueue(new Profit(gain, rateCost, holdingCost).maximize(model));
  }

  private static List<Limit> limits(QueueTarget[] targets) {
    return Arrays.stream(targets).map(QueueTarget::limit).toList();
  }

  /** Returns the notation. */
  @Override
  public String toString() {
    return model.notation().toString();
  }

  /** Collects a queue's numbers. A method given a bad one throws {@link InvalidModelException}. */
  public static final class Builder {
    private final QueueDraft draft;

    private Builder(Kendall notation) {
      draft = new QueueDraft(notation);
    }

    /** Sets the arrival rate: of batches if there are any, per idle customer in a finite source. */
    public Builder arrivalRate(double rate) {
      draft.arrivalRate = Range.NON_NEGATIVE.require("arrivalRate", rate);
      return this;
    }

    /** Sets the mean service time, of one customer or one batch. */
    public Builder serviceTime(double time) {
      draft.serviceTime = Range.POSITIVE.require("serviceTime", time);
      return this;
    }

    /** Sets the variance of the time between arrivals over its squared mean. */
    public Builder arrivalScv(double scv) {
      draft.arrivalScv = Range.NON_NEGATIVE.require("arrivalScv", scv);
      return this;
    }

    /** Sets the variance of the service time over its squared mean. */
    public Builder serviceScv(double scv) {
      draft.serviceScv = Range.NON_NEGATIVE.require("serviceScv", scv);
      return this;
    }

    /** Lets customers arrive so many at a time. As many of them as fit are admitted. */
    public Builder arrivalBatch(int size) {
      return arrivalBatch(Map.of(size, 1.0));
    }

    /** Lets customers arrive in batches of random size, given the chance of each size. */
    public Builder arrivalBatch(Map<Integer, Double> chanceBySize) {
      draft.arrivalBatch = BatchSize.of(chanceBySize);
      return this;
    }

    /** Lets customers arrive in batches whose size is geometric on 1, 2, … with this mean. */
    public Builder geometricArrivalBatch(double mean) {
      draft.arrivalBatch = BatchSize.geometric(mean);
      return this;
    }

    /** Lets a server take up to so many customers for one service time. None joins later. */
    public Builder serviceBatch(int size) {
      Range.POSITIVE_COUNT.require("serviceBatch", size);
      draft.serviceBatch = size;
      return this;
    }

    /** Sets whether a free server waits until its batch is full. By default it does not. */
    public Builder fullBatches(boolean full) {
      draft.fullBatches = full;
      return this;
    }

    /** Lets each waiting customer leave at this rate, 1 over its mean patience: Erlang A. */
    public Builder abandonmentRate(double rate) {
      draft.abandonmentRate = Range.NON_NEGATIVE.require("abandonmentRate", rate);
      return this;
    }

    /** Sets whether an arrival that finds n present joins only with chance 1 / (n + 1). */
    public Builder discouraged(boolean discouraged) {
      draft.discouraged = discouraged;
      return this;
    }

    /** Sets the arrival rates with 0, 1, … present. The last holds beyond the list. */
    public Builder arrivalRates(double... rates) {
      draft.arrivalRates = QueueDraft.rates("arrivalRates", Range.NON_NEGATIVE, rates);
      return this;
    }

    /** Sets the total service rates with 1, 2, … present. The last holds beyond the list. */
    public Builder serviceRates(double... rates) {
      draft.serviceRates = QueueDraft.rates("serviceRates", Range.POSITIVE, rates);
      return this;
    }

    /** Adds a class with the queue's service SCV. Under priorities, earlier classes go first. */
    public Builder customerClass(String name, double arrivalRate, double serviceTime) {
      draft.addClass(new CustomerClass(name, arrivalRate, serviceTime, Double.NaN, 1));
      return this;
    }

    /** Adds a class with a service SCV of its own. */
    public Builder customerClass(String name, double arrivalRate, double serviceTime, double scv) {
      Range.NON_NEGATIVE.require("classes." + name + ".serviceScv", scv);
      draft.addClass(new CustomerClass(name, arrivalRate, serviceTime, scv, 1));
      return this;
    }

    /** Adds to M/G/c/c a class whose customers each hold so many of the c circuits at once. */
    public Builder circuitClass(String name, double arrivalRate, double serviceTime, int circuits) {
      draft.addClass(new CustomerClass(name, arrivalRate, serviceTime, Double.NaN, circuits));
      return this;
    }

    /**
     * Returns the queue.
     *
     * @throws InvalidModelException if numbers are missing or contradict each other
     */
    public SingleQueue build() {
      return new SingleQueue(draft.toModel());
    }
  }
}
