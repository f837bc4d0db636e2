package io.queuenet.planner.internal.parameter;

import io.queuenet.internal.Range;
import java.util.List;

/** The keys of a model that hold a number: first those of a station, then those of a class. */
public enum Key {
  SERVICE_TIME("serviceTime", Dimension.TIME, Range.NON_NEGATIVE),
  SERVICE_RATE("serviceRate", Dimension.RATE, Range.POSITIVE),
  SERVICE_SCV("serviceScv", Dimension.NUMBER, Range.NON_NEGATIVE),
  SERVERS("servers", Dimension.NUMBER, Range.POSITIVE_COUNT),
  COST("cost", Dimension.NUMBER, Range.NON_NEGATIVE),
  FLOW_MULTIPLIER("flowMultiplier", Dimension.NUMBER, Range.POSITIVE),
  VARIABILITY_FACTOR("variabilityFactor", Dimension.NUMBER, Range.NON_NEGATIVE),
  POPULATION("population", Dimension.NUMBER, Range.COUNT),
  THINK_TIME("thinkTime", Dimension.TIME, Range.NON_NEGATIVE),
  ARRIVAL_RATE("arrivalRate", Dimension.RATE, Range.NON_NEGATIVE),
  ARRIVALS("arrivals", Dimension.RATE, Range.NON_NEGATIVE),
  ARRIVAL_SCV("arrivalScv", Dimension.NUMBER, Range.NON_NEGATIVE),
  VISITS("visits", Dimension.NUMBER, Range.NON_NEGATIVE),
  ROUTING("routing", Dimension.NUMBER, Range.PROBABILITY),
  ARRIVAL_SCALE("arrivalScale", Dimension.NUMBER, Range.NON_NEGATIVE);

  static final List<Key> OF_STATIONS =
      List.of(
          SERVICE_TIME,
          SERVICE_RATE,
          SERVICE_SCV,
          SERVERS,
          COST,
          FLOW_MULTIPLIER,
          VARIABILITY_FACTOR);
  static final List<Key> OF_CLASSES =
      List.of(POPULATION, THINK_TIME, ARRIVAL_RATE, ARRIVALS, ARRIVAL_SCV, VISITS, ROUTING);

  /** Which units a value may be written in. */
  public enum Dimension {
    TIME,
    RATE,
    NUMBER
  }

  private final String word;
  private final Dimension dimension;
  private final Range range;

  Key(String word, Dimension dimension, Range range) {
    this.word = word;
    this.dimension = dimension;
    this.range = range;
  }

  public Dimension dimension() {
    return dimension;
  }

  public Range range() {
    return range;
  }

  boolean isOfStation() {
    return compareTo(POPULATION) < 0;
  }

  /** Tells whether the key describes a station's service, by class or for all. */
  public boolean isService() {
    return this == SERVICE_TIME || this == SERVICE_RATE || this == SERVICE_SCV;
  }

  /** Returns the word used in model files. */
  @Override
  public String toString() {
    return word;
  }
}
