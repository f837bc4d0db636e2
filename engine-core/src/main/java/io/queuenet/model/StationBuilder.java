package io.queuenet.model;

import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.draft.StationDrafts;
import io.queuenet.internal.model.Attribute;

/** The settings of one station. Values are checked by {@link NetworkBuilder#build()}. */
public final class StationBuilder {
  private final NetworkDraft draft;
  private final StationDrafts stations;
  private final int index;

  StationBuilder(NetworkDraft draft, int index) {
    this.draft = draft;
    this.stations = draft.stations();
    this.index = index;
  }

  /** Sets the mean time that one server needs for one visit. */
  public StationBuilder serviceTime(double time) {
    stations.set(Attribute.SERVICE_TIME, index, time);
    return this;
  }

  /** Sets the mean service time of one class, in place of the station's own. */
  public StationBuilder serviceTime(String className, double time) {
    draft.stations().set(Attribute.SERVICE_TIME, index, className, time);
    return this;
  }

  /** Sets the service time to {@code 1 / rate}. */
  public StationBuilder serviceRate(double rate) {
    return serviceTime(draft.timeOfRate(index, rate));
  }

  /** Sets one class's service time to {@code 1 / rate}. */
  public StationBuilder serviceRate(String className, double rate) {
    return serviceTime(className, draft.timeOfRate(index, rate));
  }

  /** Sets the number of servers, or {@link Network#INFINITE_SERVERS}. Default 1. */
  public StationBuilder servers(int count) {
    stations.set(Attribute.SERVERS, index, count);
    return this;
  }

  /** Sets the service time's variance divided by its squared mean. Default 1, exponential. */
  public StationBuilder serviceScv(double scv) {
    stations.set(Attribute.SERVICE_SCV, index, scv);
    return this;
  }

  /** Sets the service SCV of one class, in place of the station's own. */
  public StationBuilder serviceScv(String className, double scv) {
    draft.stations().set(Attribute.SERVICE_SCV, index, className, scv);
    return this;
  }

  /** Sets the order of service. Default {@link Discipline#FCFS}. */
  public StationBuilder discipline(Discipline discipline) {
    stations.set(Attribute.DISCIPLINE, index, discipline);
    return this;
  }

  /**
   * Makes a single-server station load-dependent. Entry n, counted from 1, is the total rate with n
   * customers present, as a multiple of the service rate; the last entry holds beyond the list.
   */
  public StationBuilder speedup(double... factors) {
    stations.speedup(index, factors);
    return this;
  }

  /** Sets the cost of one server, for sizing. Default 1. */
  public StationBuilder cost(double cost) {
    stations.set(Attribute.COST, index, cost);
    return this;
  }

  /**
   * Sets how many customers move on for each one served: above 1 creates customers, below 1
   * combines them. Only open classes with routing may visit such a station. Default 1.
   */
  public StationBuilder flowMultiplier(double multiplier) {
    stations.set(Attribute.FLOW_MULTIPLIER, index, multiplier);
    return this;
  }

  /**
   * Sets a measured ratio of this station's wait to that of an M/M/c queue at the same load. The
   * methods for general open networks use it in place of the factor they would compute.
   */
  public StationBuilder variabilityFactor(double factor) {
    stations.set(Attribute.VARIABILITY_FACTOR, index, factor);
    return this;
  }

  /**
   * Sets the most customers present, those in service included. Default {@link Network#UNLIMITED}.
   */
  public StationBuilder capacity(int customers) {
    stations.set(Attribute.CAPACITY, index, Attribute.ofLimit(customers));
    return this;
  }

  /** Says what becomes of a customer who finds the station full. Default {@link WhenFull#DROP}. */
  public StationBuilder whenFull(WhenFull rule) {
    stations.set(Attribute.WHEN_FULL, index, rule);
    return this;
  }

  /** Says the same for one class, in place of the station's own rule. */
  public StationBuilder whenFull(String className, WhenFull rule) {
    stations.set(Attribute.WHEN_FULL, index, className, rule.ordinal());
    return this;
  }

  /**
   * Sets the mean of the exponential time after which a customer who is still waiting gives up and
   * is lost. Default infinity.
   */
  public StationBuilder patience(double time) {
    stations.set(Attribute.PATIENCE, index, time);
    return this;
  }

  /** Sets the patience of one class, in place of the station's own. */
  public StationBuilder patience(String className, double time) {
    stations.set(Attribute.PATIENCE, index, className, time);
    return this;
  }

  /**
   * Lets each server fail after an exponential amount of work with this mean. Its customer waits
   * out an exponential repair, and then resumes.
   */
  public StationBuilder breakdowns(double timeToFailure, double repairTime) {
    return breakdowns(timeToFailure, repairTime, 1);
  }

  /** Does the same with repairs of another SCV. */
  public StationBuilder breakdowns(double timeToFailure, double repairTime, double repairScv) {
    stations.set(Attribute.REPAIR_SCV, index, repairScv);
    stations.set(Attribute.TIME_TO_FAILURE, index, timeToFailure);
    stations.set(Attribute.REPAIR_TIME, index, repairTime);
    return this;
  }

  /** Begins every service with an exponential setup of this mean, during which nothing fails. */
  public StationBuilder setup(double time) {
    return setup(time, 1, 1);
  }

  /** Begins a service with such a setup, of this SCV, with probability {@code 1 / every}. */
  public StationBuilder setup(double time, double scv, double every) {
    stations.set(Attribute.SETUP_SCV, index, scv);
    stations.set(Attribute.SETUP_EVERY, index, every);
    stations.set(Attribute.SETUP_TIME, index, time);
    return this;
  }

  /** Lets a server take up to so many customers for one service time. Default 1. */
  public StationBuilder serviceBatch(int customers) {
    stations.set(Attribute.SERVICE_BATCH, index, customers);
    return this;
  }

  /** Says whether a server waits until it has a whole {@link #serviceBatch}. Default false. */
  public StationBuilder fullBatches(boolean full) {
    stations.set(Attribute.FULL_BATCHES, index, full ? 1 : 0);
    return this;
  }

  /**
   * Sets the number of identical copies, each with its own line, servers and capacity. Default 1.
   */
  public StationBuilder replicas(int count) {
    stations.set(Attribute.REPLICAS, index, count);
    return this;
  }

  /** Says how an arrival picks a replica. Default {@link Balancing#RANDOM}. */
  public StationBuilder balancing(Balancing policy) {
    stations.set(Attribute.BALANCING, index, policy);
    return this;
  }

  /**
   * Forgets all the station's settings, so that one of a {@linkplain Network#toBuilder copy} can be
   * described anew, without its speedup or its breakdowns.
   */
  public StationBuilder clear() {
    stations.clear(index);
    return this;
  }
}
