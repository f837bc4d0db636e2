package io.queuenet.internal.queue.model;

import io.queuenet.model.Network;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A checked single queue. With classes, the rate, time and SCV are those of their mixture. */
public record QueueModel(
    Kendall notation,
    double arrivalRate,
    double arrivalScv,
    double serviceTime,
    double serviceScv,
    Batches batches,
    Dependence dependence,
    List<CustomerClass> classes) {

  /** Stands for a service SCV that was not given because no mean depends on it. */
  public static final double UNKNOWN_SCV = Double.MIN_VALUE;

  /** Nearer to a load of 1 than this, the binary rounding of decimal inputs would cost digits. */
  private static final double NEARLY_FULL = 1e-4;

  /** Nearer than this, the load is 1 but for the rounding of a quotient such as 1/3. */
  public static final double ROUNDING = 5e-16;

  public int servers() {
    return notation.servers();
  }

  public Order order() {
    return notation.order();
  }

  public boolean isDelay() {
    return servers() == Network.INFINITE_SERVERS;
  }

  public boolean hasFiniteSource() {
    return notation.population() != Kendall.UNLIMITED;
  }

  /** Returns the most customers that can be present, or {@link Kendall#UNLIMITED}. */
  public long limit() {
    return Math.min(notation.capacity(), notation.population());
  }

  public boolean isUnlimited() {
    return limit() == Kendall.UNLIMITED;
  }

  public boolean hasWaitingRoom() {
    return !isDelay() && limit() > servers();
  }

  /** Tells whether customers leave the line faster than they leave a server. */
  public boolean abandonsFasterThanServed() {
    return dependence.abandonmentRate() * serviceTime > 1;
  }

  /** Returns the customers offered per unit time by an infinite source. */
  public double offeredRate() {
    return arrivalRate * batches.arriving().mean();
  }

  /** Returns the servers that an infinite source would keep busy with full batches. */
  public double load() {
    return offeredRate() * serviceTime / batches.served();
  }

  /** Returns 1 less the load per server. Near 0, the inputs count as the decimals they print as. */
  public double slack() {
    double slack = 1 - load() / servers();
    if (!(Math.abs(slack) <= NEARLY_FULL)) {
      return slack;
    }
    BigDecimal work = BigDecimal.ZERO;
    for (CustomerClass stream : streams()) {
      work =
          work.add(
              BigDecimal.valueOf(stream.arrivalRate())
                  .multiply(BigDecimal.valueOf(stream.serviceTime())));
    }
    long places = (long) servers() * batches.served();
    work = work.multiply(BigDecimal.valueOf(batches.arriving().mean()));
    slack = BigDecimal.valueOf(places).subtract(work).doubleValue() / (double) places;
    return Math.abs(slack) < ROUNDING ? 0 : slack;
  }

  /** Returns the classes, or all customers as one. */
  public List<CustomerClass> streams() {
    return classes.isEmpty()
        ? List.of(new CustomerClass("", arrivalRate, serviceTime, serviceScv, 1))
        : classes;
  }

  public QueueModel withServers(int count) {
    return new QueueModel(
        notation.withServers(count),
        arrivalRate,
        arrivalScv,
        serviceTime,
        serviceScv,
        batches,
        dependence,
        classes);
  }

  /** Returns this queue with each group of so many customers counted as one. */
  public QueueModel inGroupsOf(int size) {
    long capacity = isUnlimited() ? Kendall.UNLIMITED : limit() / size;
    return new QueueModel(
        new Kendall(
            notation.arrivals(),
            notation.service(),
            servers(),
            capacity,
            Kendall.UNLIMITED,
            order()),
        arrivalRate,
        arrivalScv,
        serviceTime,
        serviceScv,
        new Batches(batches.arriving().dividedBy(size), batches.served() / size, batches.full()),
        dependence,
        classes);
  }

  public QueueModel withScvs(double arrivals, double service) {
    return new QueueModel(
        notation, arrivalRate, arrivals, serviceTime, service, batches, dependence, classes);
  }

  /** Returns this queue at another arrival rate and service time, its classes in proportion. */
  public QueueModel at(double rate, double time) {
    List<CustomerClass> scaled = new ArrayList<>();
    for (CustomerClass one : classes) {
      scaled.add(
          one.with(
              one.arrivalRate() * (rate / arrivalRate),
              one.serviceTime() * (time / serviceTime),
              one.serviceScv()));
    }
    return new QueueModel(
        notation, rate, arrivalScv, time, serviceScv, batches, dependence, List.copyOf(scaled));
  }
}
