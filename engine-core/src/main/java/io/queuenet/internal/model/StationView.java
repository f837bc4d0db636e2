package io.queuenet.internal.model;

import io.queuenet.model.Balancing;
import io.queuenet.model.Discipline;
import io.queuenet.model.StationSettings;
import io.queuenet.model.WhenFull;
import java.util.OptionalDouble;

/** One station of a network, read in place. */
record StationView(FlatNetwork network, int index) implements StationSettings {
  @Override
  public String name() {
    return network.stationNames().get(index);
  }

  @Override
  public int servers() {
    return network.servers(index);
  }

  @Override
  public Discipline discipline() {
    return network.stations().discipline()[index];
  }

  @Override
  public OptionalDouble serviceTime() {
    return optional(get(Attribute.SERVICE_TIME));
  }

  @Override
  public OptionalDouble serviceTime(String className) {
    return optional(get(Attribute.SERVICE_TIME, className));
  }

  @Override
  public double serviceScv() {
    return get(Attribute.SERVICE_SCV);
  }

  @Override
  public double serviceScv(String className) {
    return get(Attribute.SERVICE_SCV, className);
  }

  @Override
  public double[] speedup() {
    return network.stations().speedup()[index].clone();
  }

  @Override
  public double cost() {
    return get(Attribute.COST);
  }

  @Override
  public double flowMultiplier() {
    return get(Attribute.FLOW_MULTIPLIER);
  }

  @Override
  public OptionalDouble variabilityFactor() {
    return optional(get(Attribute.VARIABILITY_FACTOR));
  }

  @Override
  public int capacity() {
    return (int) get(Attribute.CAPACITY);
  }

  @Override
  public WhenFull whenFull() {
    return WhenFull.values()[(int) get(Attribute.WHEN_FULL)];
  }

  @Override
  public WhenFull whenFull(String className) {
    return WhenFull.values()[(int) get(Attribute.WHEN_FULL, className)];
  }

  @Override
  public double patience() {
    return get(Attribute.PATIENCE);
  }

  @Override
  public double patience(String className) {
    return get(Attribute.PATIENCE, className);
  }

  @Override
  public OptionalDouble timeToFailure() {
    return optional(get(Attribute.TIME_TO_FAILURE));
  }

  @Override
  public OptionalDouble repairTime() {
    return optional(get(Attribute.REPAIR_TIME));
  }

  @Override
  public double repairScv() {
    return get(Attribute.REPAIR_SCV);
  }

  @Override
  public OptionalDouble setupTime() {
    return optional(get(Attribute.SETUP_TIME));
  }

  @Override
  public double setupScv() {
    return get(Attribute.SETUP_SCV);
  }

  @Override
  public double setupEvery() {
    return get(Attribute.SETUP_EVERY);
  }

  @Override
  public int serviceBatch() {
    return (int) get(Attribute.SERVICE_BATCH);
  }

  @Override
  public boolean fullBatches() {
    return get(Attribute.FULL_BATCHES) == 1;
  }

  @Override
  public int replicas() {
    return network.stations().replicas(index);
  }

  @Override
  public Balancing balancing() {
    return network.stations().balancing(index);
  }

  private double get(Attribute attribute) {
    return network.stations().get(attribute)[index];
  }

  private double get(Attribute attribute, String className) {
    int classIndex = network.classIndex(className);
    int stop = network.stop(classIndex, index);
    if (stop >= 0) {
      return network.stops().get(attribute)[stop];
    }
    double value = get(attribute);
    for (UnusedService unused : network.unusedService()) {
      if (unused.attribute() == attribute
          && unused.station() == index
          && unused.classIndex() == classIndex) {
        value = unused.value();
      }
    }
    return value;
  }

  static OptionalDouble optional(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  @Override
  public String toString() {
    return "Station[" + name() + "]";
  }
}
