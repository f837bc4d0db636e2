package io.queuenet.internal.queue.model;

/**
 * One of several Poisson streams.
 *
 * @param serviceScv NaN in a draft, if it is to be the queue's
 * @param circuits the servers that one customer holds
 */
public record CustomerClass(
    String name, double arrivalRate, double serviceTime, double serviceScv, int circuits) {
  public double load() {
    return arrivalRate * serviceTime;
  }

  CustomerClass with(double rate, double time, double scv) {
    return new CustomerClass(name, rate, time, scv, circuits);
  }
}
