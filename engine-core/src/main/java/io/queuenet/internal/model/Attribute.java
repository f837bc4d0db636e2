package io.queuenet.internal.model;

import static io.queuenet.internal.Range.COUNT;
import static io.queuenet.internal.Range.COUNT_LIMIT;
import static io.queuenet.internal.Range.NON_NEGATIVE;
import static io.queuenet.internal.Range.ONE_OR_MORE;
import static io.queuenet.internal.Range.POSITIVE;
import static io.queuenet.internal.Range.POSITIVE_COUNT;
import static io.queuenet.internal.Range.PROBABILITY;
import static io.queuenet.internal.Range.TIME_LIMIT;
import static io.queuenet.internal.Range.WHOLE;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

import io.queuenet.internal.Range;
import io.queuenet.model.Balancing;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.WhenFull;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The table of a model's settings. Drafts, copies, parsers, table columns, parameter paths and
 * writers all work from it, so a new row here reaches every one of them.
 *
 * <p>Every value is held as a double: a choice as its index, and NaN for "not given" where there is
 * no default. Any other value than the default makes the network use the row's {@link Feature}. A
 * key with a dot lies within a map of its own in a model file.
 */
public enum Attribute {
  SERVICE_TIME("serviceTime", Level.SERVICE, Unit.TIME, NON_NEGATIVE, NaN, null),
  SERVICE_RATE("serviceRate", Level.SERVICE, Unit.RATE, POSITIVE, NaN, null),
  SERVERS("servers", Level.STATION, Unit.SERVERS, POSITIVE_COUNT, 1, Feature.SERVERS),
  SERVICE_SCV("serviceScv", Level.SERVICE, Unit.NUMBER, NON_NEGATIVE, 1, Feature.SERVICE_SCV),
  DISCIPLINE("discipline", Level.STATION, Unit.DISCIPLINE, COUNT, 0, null),
  SPEEDUP("speedup", Level.STATION, Unit.FACTORS, POSITIVE, NaN, Feature.SPEEDUP),
  COST("cost", Level.STATION, Unit.MONEY, NON_NEGATIVE, 1, Feature.COST),
  FLOW_MULTIPLIER(
      "flowMultiplier", Level.STATION, Unit.NUMBER, POSITIVE, 1, Feature.FLOW_MULTIPLIER),
  VARIABILITY_FACTOR(
      "variabilityFactor",
      Level.STATION,
      Unit.NUMBER,
      NON_NEGATIVE,
      NaN,
      Feature.VARIABILITY_FACTOR),
  CAPACITY("capacity", Level.STATION, Unit.COUNT, COUNT_LIMIT, POSITIVE_INFINITY, Feature.CAPACITY),
  WHEN_FULL("whenFull", Level.SERVICE, Unit.WHEN_FULL, COUNT, 0, null),
  PATIENCE("patience", Level.SERVICE, Unit.TIME, TIME_LIMIT, POSITIVE_INFINITY, Feature.PATIENCE),
  TIME_TO_FAILURE(
      "breakdowns.timeToFailure", Level.STATION, Unit.TIME, POSITIVE, NaN, Feature.BREAKDOWNS),
  REPAIR_TIME("breakdowns.repairTime", Level.STATION, Unit.TIME, NON_NEGATIVE, NaN, null),
  REPAIR_SCV("breakdowns.repairScv", Level.STATION, Unit.NUMBER, NON_NEGATIVE, 1, null),
  SETUP_TIME("setup.time", Level.STATION, Unit.TIME, NON_NEGATIVE, NaN, Feature.SETUP),
  SETUP_SCV("setup.scv", Level.STATION, Unit.NUMBER, NON_NEGATIVE, 1, null),
  SETUP_EVERY("setup.every", Level.STATION, Unit.NUMBER, ONE_OR_MORE, 1, null),
  SERVICE_BATCH(
      "serviceBatch", Level.STATION, Unit.COUNT, POSITIVE_COUNT, 1, Feature.SERVICE_BATCH),
  FULL_BATCHES("fullBatches", Level.STATION, Unit.FLAG, COUNT, 0, Feature.FULL_BATCHES),
  REPLICAS("replicas", Level.STATION, Unit.COUNT, POSITIVE_COUNT, 1, Feature.REPLICAS),
  BALANCING("balancing", Level.STATION, Unit.BALANCING, COUNT, 0, Feature.REPLICA_BALANCING),

  POPULATION("population", Level.CLASS, Unit.COUNT, COUNT, 0, null),
  THINK_TIME("thinkTime", Level.CLASS, Unit.TIME, NON_NEGATIVE, 0, Feature.THINK_TIME),
  PRIORITY("priority", Level.CLASS, Unit.COUNT, WHOLE, 0, null),
  ARRIVAL_RATE("arrivalRate", Level.CLASS, Unit.RATE, NON_NEGATIVE, 0, null),
  ARRIVALS("arrivals", Level.STOP, Unit.RATE, NON_NEGATIVE, 0, null),
  ARRIVAL_SCV("arrivalScv", Level.SOURCE, Unit.NUMBER, NON_NEGATIVE, 1, Feature.ARRIVAL_SCV),
  VISITS("visits", Level.STOP, Unit.NUMBER, NON_NEGATIVE, 0, null),
  ROUTING("routing", Level.MOVE, Unit.NUMBER, PROBABILITY, 0, null),
  ROW_BALANCING("balancing", Level.STOP, Unit.BALANCING, COUNT, 0, Feature.ROW_BALANCING),

  STEP_TIME("serviceTime", Level.OPERATION, Unit.TIME, NON_NEGATIVE, NaN, Feature.STEP_TIME),
  STEP_SCV("serviceScv", Level.OPERATION, Unit.NUMBER, NON_NEGATIVE, NaN, Feature.STEP_SCV),
  WAIT_FOR("waitFor", Level.OPERATION, Unit.COUNT, COUNT, NaN, Feature.PARTIAL_JOIN),
  CHOOSE("choose", Level.OPERATION, Unit.COUNT, POSITIVE_COUNT, NaN, Feature.CHOSEN_BRANCHES),

  UNITS("units", Level.RESOURCE, Unit.COUNT, POSITIVE_COUNT, NaN, null),
  RESOURCE_COST("cost", Level.RESOURCE, Unit.MONEY, NON_NEGATIVE, 1, null),
  RESOURCE_CAPACITY(
      "capacity",
      Level.RESOURCE,
      Unit.COUNT,
      COUNT_LIMIT,
      POSITIVE_INFINITY,
      Feature.RESOURCE_CAPACITY),

  ARRIVAL_SCALE("arrivalScale", Level.WHAT_IF, Unit.NUMBER, NON_NEGATIVE, 1, null);

  /** What has a value. */
  public enum Level {
    STATION,
    /** A station, and in its place each class there. */
    SERVICE,
    CLASS,
    /** A class, and in its place each station where the class arrives. */
    SOURCE,
    /** A class at each station; visits and balancing also an operation at each. */
    STOP,
    /** A class or an operation between two stations. */
    MOVE,
    OPERATION,
    RESOURCE,
    /** No model, but a change to a whole one. */
    WHAT_IF
  }

  /** How a value is written. */
  public enum Unit {
    TIME,
    RATE,
    NUMBER,
    MONEY,
    COUNT,
    /** A count, or {@code inf}. */
    SERVERS,
    /** False or true, as 0 or 1. */
    FLAG,
    DISCIPLINE,
    WHEN_FULL,
    BALANCING,
    /** A list of numbers, which is held beside the columns. */
    FACTORS
  }

  private static final List<Discipline> DISCIPLINES = List.of(Discipline.values());
  private static final List<WhenFull> FULL_RULES = List.of(WhenFull.values());
  private static final List<Balancing> POLICIES = List.of(Balancing.values());

  private final String key;
  private final Level level;
  private final Unit unit;
  private final Range range;
  private final double defaultValue;
  private final @Nullable Feature feature;

  Attribute(
      String key,
      Level level,
      Unit unit,
      Range range,
      double defaultValue,
      @Nullable Feature feature) {
    this.key = key;
    this.level = level;
    this.unit = unit;
    this.range = range;
    this.defaultValue = defaultValue;
    this.feature = feature;
  }

  /** Returns the attributes of these levels, in the order in which files list them. */
  public static List<Attribute> at(Level... levels) {
    List<Level> wanted = List.of(levels);
    return Arrays.stream(values()).filter(attribute -> wanted.contains(attribute.level)).toList();
  }

  /** Returns those of {@link #at} that have a column of their own. */
  public static List<Attribute> storedAt(Level... levels) {
    return at(levels).stream()
        .filter(attribute -> attribute.stored() == attribute && attribute.unit != Unit.FACTORS)
        .toList();
  }

  /** Returns the value of a limit that Java gives as an int. A cast gives that back. */
  public static double ofLimit(int limit) {
    return limit == Network.UNLIMITED ? POSITIVE_INFINITY : limit;
  }

  public Level level() {
    return level;
  }

  public Unit unit() {
    return unit;
  }

  public Range range() {
    return range;
  }

  public double defaultValue() {
    return defaultValue;
  }

  public boolean isDefault(double value) {
    return value == defaultValue || Double.isNaN(value);
  }

  /** Tells whether the key stands under a station, in files and paths. */
  public boolean isOfStation() {
    return level == Level.STATION || level == Level.SERVICE;
  }

  /** Returns the attribute that holds this one's value: a rate is held as a time. */
  public Attribute stored() {
    return this == SERVICE_RATE ? SERVICE_TIME : this;
  }

  /** Converts a value to that of {@link #stored()}. */
  public double toStored(double value) {
    return this == SERVICE_RATE ? 1 / value : value;
  }

  /** Returns what the values 0, 1, 2 stand for; nothing unless this is a choice. */
  public List<? extends Enum<?>> choices() {
    return switch (unit) {
      case DISCIPLINE -> DISCIPLINES;
      case WHEN_FULL -> FULL_RULES;
      case BALANCING -> POLICIES;
      default -> List.of();
    };
  }

  /** Returns how the values 0, 1, 2 are spelt; nothing unless this is a choice or a flag. */
  public List<String> words() {
    return unit == Unit.FLAG
        ? List.of("false", "true")
        : choices().stream().map(String::valueOf).toList();
  }

  /** Returns the feature that a value brings into a network, if any. */
  public @Nullable Feature feature(double value) {
    if (isDefault(value)) {
      return null;
    }
    return switch (unit) {
      case DISCIPLINE -> Feature.of(DISCIPLINES.get((int) value));
      case WHEN_FULL -> Feature.of(FULL_RULES.get((int) value));
      default -> feature;
    };
  }

  /** Tells whether some value of this attribute brings a feature. No other attribute does then. */
  boolean brings(Feature other) {
    for (int choice = 0; choice < choices().size(); choice++) {
      if (feature(choice) == other) {
        return true;
      }
    }
    return feature == other;
  }

  /** Adds the features of a column, and looks no further than it must. */
  void addFeatures(double[] column, Set<Feature> features) {
    boolean choice = !choices().isEmpty();
    for (int row = 0; row < column.length && (choice || feature != null); row++) {
      Feature found = feature(column[row]);
      if (found != null && features.add(found) && !choice) {
        return;
      }
    }
  }

  /** Returns the key in model files and parameter paths. */
  @Override
  public String toString() {
    return key;
  }
}
