package io.queuenet.internal.model;

import static io.queuenet.internal.Range.COUNT;
import static io.queuenet.internal.Range.NON_NEGATIVE;
import static io.queuenet.internal.Range.POSITIVE;
import static io.queuenet.internal.Range.POSITIVE_COUNT;
import static io.queuenet.internal.Range.PROBABILITY;
import static java.lang.Double.NaN;

import io.queuenet.internal.Range;
import io.queuenet.model.Discipline;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The table of a model's settings. Drafts, copies, parsers, table columns, parameter paths and
 * writers all work from it, so a new row here reaches every one of them.
 *
 * <p>Every value is held as a double: a choice as its index, and NaN for "not given" where there is
 * no default. Any other value than the default makes the network use the row's {@link Feature}.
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

  POPULATION("population", Level.CLASS, Unit.COUNT, COUNT, 0, null),
  THINK_TIME("thinkTime", Level.CLASS, Unit.TIME, NON_NEGATIVE, 0, Feature.THINK_TIME),
  ARRIVAL_RATE("arrivalRate", Level.CLASS, Unit.RATE, NON_NEGATIVE, 0, null),
  ARRIVALS("arrivals", Level.STOP, Unit.RATE, NON_NEGATIVE, 0, null),
  ARRIVAL_SCV("arrivalScv", Level.SOURCE, Unit.NUMBER, NON_NEGATIVE, 1, Feature.ARRIVAL_SCV),
  VISITS("visits", Level.STOP, Unit.NUMBER, NON_NEGATIVE, 0, null),
  ROUTING("routing", Level.MOVE, Unit.NUMBER, PROBABILITY, 0, null),

  ARRIVAL_SCALE("arrivalScale", Level.WHAT_IF, Unit.NUMBER, NON_NEGATIVE, 1, null);

  /** What has a value. */
  public enum Level {
    STATION,
    /** A station, and in its place each class there. */
    SERVICE,
    CLASS,
    /** A class, and in its place each station where the class arrives. */
    SOURCE,
    /** A class at each station. */
    STOP,
    /** A class between two stations. */
    MOVE,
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
    DISCIPLINE,
    /** A list of numbers, which is held beside the columns. */
    FACTORS
  }

  private static final List<Discipline> DISCIPLINES = List.of(Discipline.values());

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
    return unit == Unit.DISCIPLINE ? DISCIPLINES : List.of();
  }

  /** Returns the feature that a value brings into a network, if any. */
  public @Nullable Feature feature(double value) {
    if (isDefault(value)) {
      return null;
    }
    return unit == Unit.DISCIPLINE ? Feature.of(DISCIPLINES.get((int) value)) : feature;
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
