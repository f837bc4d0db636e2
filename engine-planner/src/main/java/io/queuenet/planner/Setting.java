package io.queuenet.planner;

import static io.queuenet.planner.internal.parameter.Section.CLASSES;
import static io.queuenet.planner.internal.parameter.Section.OPERATIONS;
import static io.queuenet.planner.internal.parameter.Section.RESOURCES;
import static io.queuenet.planner.internal.parameter.Section.STATIONS;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Balancing;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.WhenFull;
import io.queuenet.planner.internal.parameter.Change;
import io.queuenet.planner.internal.parameter.Parameter;
import io.queuenet.planner.internal.parameter.Section;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Names one value of a model, with its type, for a {@link PreparedSolver} to set or a {@link Sweep}
 * to vary. Instances are immutable, and serve for any network that has their names.
 *
 * <pre>{@code
 * prepared.set(Setting.discipline("cpu"), Discipline.PS).set(Setting.capacity("cpu"), 40);
 * sweep.vary(Setting.replicas("app"), 2, 3, 4);
 * }</pre>
 *
 * <p>Each means what the builders' method of that name does. On the path of a class or an
 * operation, an operation may stand for a station.
 *
 * @param <T> the type of its values
 */
public final class Setting<T> {
  private final String path;
  private final Function<FlatNetwork, Parameter> finder;

  private Setting(String path, Function<FlatNetwork, Parameter> finder) {
    this.path = path;
    this.finder = finder;
  }

  /** A station's mean service time, for all classes. */
  public static Setting<Double> serviceTime(String station) {
    return named(STATIONS, Attribute.SERVICE_TIME, station);
  }

  /** One class's mean service time at a station. */
  public static Setting<Double> serviceTime(String station, String className) {
    return named(STATIONS, Attribute.SERVICE_TIME, station, className);
  }

  /** A station's service rate, for all classes. */
  public static Setting<Double> serviceRate(String station) {
    return named(STATIONS, Attribute.SERVICE_RATE, station);
  }

  /** One class's service rate at a station. */
  public static Setting<Double> serviceRate(String station, String className) {
    return named(STATIONS, Attribute.SERVICE_RATE, station, className);
  }

  /** A station's SCV of service, for all classes. */
  public static Setting<Double> serviceScv(String station) {
    return named(STATIONS, Attribute.SERVICE_SCV, station);
  }

  /** One class's SCV of service at a station. */
  public static Setting<Double> serviceScv(String station, String className) {
    return named(STATIONS, Attribute.SERVICE_SCV, station, className);
  }

  /** A station's servers, or {@link Network#INFINITE_SERVERS}. */
  public static Setting<Integer> servers(String station) {
    return named(STATIONS, Attribute.SERVERS, station);
  }

  /** A station's order of service. */
  public static Setting<Discipline> discipline(String station) {
    return named(STATIONS, Attribute.DISCIPLINE, station);
  }

  /** The entry for so many customers in a station's speedup, which must reach that far. */
  public static Setting<Double> speedup(String station, int customers) {
    return named(STATIONS, Attribute.SPEEDUP, station, Integer.toString(customers));
  }

  /** The cost of one of a station's servers. */
  public static Setting<Double> cost(String station) {
    return named(STATIONS, Attribute.COST, station);
  }

  /** The customers that leave a station for each one served. */
  public static Setting<Double> flowMultiplier(String station) {
    return named(STATIONS, Attribute.FLOW_MULTIPLIER, station);
  }

  /** A station's measured variability factor. */
  public static Setting<Double> variabilityFactor(String station) {
    return named(STATIONS, Attribute.VARIABILITY_FACTOR, station);
  }

  /** The most customers at a station, or {@link Network#UNLIMITED}. */
  public static Setting<Integer> capacity(String station) {
    return named(STATIONS, Attribute.CAPACITY, station);
  }

  /** A station's rule for a full buffer, for all classes. */
  public static Setting<WhenFull> whenFull(String station) {
    return named(STATIONS, Attribute.WHEN_FULL, station);
  }

  /** One class's rule for a full buffer at a station. */
  public static Setting<WhenFull> whenFull(String station, String className) {
    return named(STATIONS, Attribute.WHEN_FULL, station, className);
  }

  /** A station's mean patience, possibly infinite, for all classes. */
  public static Setting<Double> patience(String station) {
    return named(STATIONS, Attribute.PATIENCE, station);
  }

  /** One class's mean patience at a station, possibly infinite. */
  public static Setting<Double> patience(String station, String className) {
    return named(STATIONS, Attribute.PATIENCE, station, className);
  }

  /** The mean work between a server's breakdowns. */
  public static Setting<Double> timeToFailure(String station) {
    return named(STATIONS, Attribute.TIME_TO_FAILURE, station);
  }

  /** The mean time of a repair. */
  public static Setting<Double> repairTime(String station) {
    return named(STATIONS, Attribute.REPAIR_TIME, station);
  }

  /** The SCV of a repair. */
  public static Setting<Double> repairScv(String station) {
    return named(STATIONS, Attribute.REPAIR_SCV, station);
  }

  /** The mean time of a setup. */
  public static Setting<Double> setupTime(String station) {
    return named(STATIONS, Attribute.SETUP_TIME, station);
  }

  /** The SCV of a setup. */
  public static Setting<Double> setupScv(String station) {
    return named(STATIONS, Attribute.SETUP_SCV, station);
  }

  /** The mean number of services for each setup. */
  public static Setting<Double> setupEvery(String station) {
    return named(STATIONS, Attribute.SETUP_EVERY, station);
  }

  /** The most customers that a server takes at once. */
  public static Setting<Integer> serviceBatch(String station) {
    return named(STATIONS, Attribute.SERVICE_BATCH, station);
  }

  /** Whether a server waits for a full batch. */
  public static Setting<Boolean> fullBatches(String station) {
    return named(STATIONS, Attribute.FULL_BATCHES, station);
  }

  /** The number of a station's copies. */
  public static Setting<Integer> replicas(String station) {
    return named(STATIONS, Attribute.REPLICAS, station);
  }

  /** How an arrival picks one of a station's copies. */
  public static Setting<Balancing> balancing(String station) {
    return named(STATIONS, Attribute.BALANCING, station);
  }

  /** A closed class's customers. */
  public static Setting<Integer> population(String className) {
    return named(CLASSES, Attribute.POPULATION, className);
  }

  /** A closed class's mean think time. */
  public static Setting<Double> thinkTime(String className) {
    return named(CLASSES, Attribute.THINK_TIME, className);
  }

  /** A class's priority; smaller goes first. */
  public static Setting<Integer> priority(String className) {
    return named(CLASSES, Attribute.PRIORITY, className);
  }

  /** An open class's total rate. Its entry points keep their proportions. */
  public static Setting<Double> arrivalRate(String className) {
    return named(CLASSES, Attribute.ARRIVAL_RATE, className);
  }

  /** A routed class's arrival rate at one station. */
  public static Setting<Double> arrivals(String className, String station) {
    return named(CLASSES, Attribute.ARRIVALS, className, station);
  }

  /** The SCV of all an open class's arrivals. */
  public static Setting<Double> arrivalScv(String className) {
    return named(CLASSES, Attribute.ARRIVAL_SCV, className);
  }

  /** The SCV of a routed class's arrivals at one station. */
  public static Setting<Double> arrivalScv(String className, String station) {
    return named(CLASSES, Attribute.ARRIVAL_SCV, className, station);
  }

  /** A class's mean visits to a station. */
  public static Setting<Double> visits(String className, String station) {
    return named(CLASSES, Attribute.VISITS, className, station);
  }

  /** The probability of one of a class's moves. */
  public static Setting<Double> routing(String className, String from, String to) {
    return named(CLASSES, Attribute.ROUTING, className, from, to);
  }

  /** How a row of a class's routing picks among its targets. */
  public static Setting<Balancing> balancing(String className, String from) {
    return named(CLASSES, Attribute.ROW_BALANCING, className, from);
  }

  /** The mean time of an operation that is one visit. */
  public static Setting<Double> operationServiceTime(String operation) {
    return named(OPERATIONS, Attribute.STEP_TIME, operation);
  }

  /** The SCV of an operation that is one visit. */
  public static Setting<Double> operationServiceScv(String operation) {
    return named(OPERATIONS, Attribute.STEP_SCV, operation);
  }

  /** An operation's mean visits to a station. */
  public static Setting<Double> operationVisits(String operation, String station) {
    return named(OPERATIONS, Attribute.VISITS, operation, station);
  }

  /** The probability of one of an operation's moves. */
  public static Setting<Double> operationRouting(String operation, String from, String to) {
    return named(OPERATIONS, Attribute.ROUTING, operation, from, to);
  }

  /** How a row of an operation's routing picks among its targets. */
  public static Setting<Balancing> operationBalancing(String operation, String from) {
    return named(OPERATIONS, Attribute.ROW_BALANCING, operation, from);
  }

  /** How many branches a parallel operation waits for. */
  public static Setting<Integer> waitFor(String operation) {
    return named(OPERATIONS, Attribute.WAIT_FOR, operation);
  }

  /** How many of its entries a parallel operation starts. */
  public static Setting<Integer> choose(String operation) {
    return named(OPERATIONS, Attribute.CHOOSE, operation);
  }

  /** A resource's units. */
  public static Setting<Integer> units(String resource) {
    return named(RESOURCES, Attribute.UNITS, resource);
  }

  /** The cost of one of a resource's units. */
  public static Setting<Double> resourceCost(String resource) {
    return named(RESOURCES, Attribute.RESOURCE_COST, resource);
  }

  /** The most who hold or await a resource, or {@link Network#UNLIMITED}. */
  public static Setting<Integer> resourceCapacity(String resource) {
    return named(RESOURCES, Attribute.RESOURCE_CAPACITY, resource);
  }

  /** A factor on all arrivals, whenever they were set; 1 undoes it. */
  public static Setting<Double> arrivalScale() {
    return new Setting<>(Attribute.ARRIVAL_SCALE.toString(), network -> Parameter.ARRIVAL_SCALE);
  }

  /**
   * A choice by its path, such as {@code stations.cpu.discipline}, whose values are the words of a
   * model file. It is for programs that get both as text.
   */
  public static Setting<String> choice(String path) {
    return new Setting<>(
        Objects.requireNonNull(path, "path"), network -> Parameter.parse(network, path));
  }

  private static <T> Setting<T> named(Section section, Attribute attribute, String... given) {
    List<String> names = List.of(given);
    return new Setting<>(
        section.path(attribute, names),
        network -> Parameter.named(network, section, attribute, names));
  }

  Parameter in(FlatNetwork network) {
    return finder.apply(network);
  }

  Change to(FlatNetwork network, T value) {
    Parameter parameter = in(network);
    return parameter.to(network, parameter.valueOf(network, value));
  }

  /** Tells whether another setting has the same path. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Setting<?> setting && path.equals(setting.path);
  }

  @Override
  public int hashCode() {
    return path.hashCode();
  }

  /** Returns the path, such as {@code stations.cpu.servers}. */
  @Override
  public String toString() {
    return path;
  }
}
