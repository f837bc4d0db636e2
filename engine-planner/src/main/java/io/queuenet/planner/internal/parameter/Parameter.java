package io.queuenet.planner.internal.parameter;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.Problem;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.FlatOperation.Body;
import io.queuenet.model.Network;
import java.util.List;
import java.util.Objects;

/**
 * One value of a model. Indices that the attribute does not use are {@link #NONE}.
 *
 * @param station a node, so on a class's or an operation's path it may be an operation
 * @param destination the node that a routing probability leads to, or the index of an entry in a
 *     station's list
 */
public record Parameter(
    Attribute attribute,
    int classIndex,
    int operation,
    int resource,
    int station,
    int destination) {
  public static final int NONE = -1;
  public static final Parameter ARRIVAL_SCALE = ofClass(Attribute.ARRIVAL_SCALE, NONE);

  /** Reads a path such as {@code stations.cpu.servers}, or throws with a spelling hint. */
  public static Parameter parse(FlatNetwork network, String path) {
    return new PathParser(network, path).parse();
  }

  /** Reads the path of a number, and refuses that of a choice. */
  public static Parameter parseNumber(FlatNetwork network, String path) {
    Parameter parameter = parse(network, path);
    if (parameter.isChoice()) {
      throw parameter.refusal(
          network, "is not a number but one of " + String.join(", ", parameter.attribute.words()));
    }
    return parameter;
  }

  /**
   * Finds a parameter by the names in its {@linkplain Section#path path}, which no dot confuses.
   */
  public static Parameter named(
      FlatNetwork network, Section section, Attribute attribute, List<String> names) {
    return new PathParser(network, section.path(attribute, names)).find(section, attribute, names);
  }

  public static Parameter ofStation(Attribute attribute, int station) {
    return ofStop(attribute, NONE, station);
  }

  public static Parameter ofClass(Attribute attribute, int classIndex) {
    return ofStop(attribute, classIndex, NONE);
  }

  public static Parameter ofStop(Attribute attribute, int classIndex, int station) {
    return new Parameter(attribute, classIndex, NONE, NONE, station, NONE);
  }

  /** Returns an attribute of a section's member, not yet narrowed to a class or a node. */
  static Parameter of(Section section, int member, Attribute attribute) {
    return switch (section) {
      case STATIONS -> ofStation(attribute, member);
      case CLASSES -> ofClass(attribute, member);
      case OPERATIONS -> new Parameter(attribute, NONE, member, NONE, NONE, NONE);
      case RESOURCES -> new Parameter(attribute, NONE, NONE, member, NONE, NONE);
    };
  }

  Parameter forClass(int index) {
    return new Parameter(attribute, index, operation, resource, station, destination);
  }

  Parameter at(int node, int newDestination) {
    return new Parameter(attribute, classIndex, operation, resource, node, newDestination);
  }

  /** Returns the parameter that holds this one's value: a rate is held as a time. */
  public Parameter stored() {
    return new Parameter(attribute.stored(), classIndex, operation, resource, station, destination);
  }

  /** Returns the path that {@link #parse} reads as this parameter. */
  public String path(FlatNetwork network) {
    if (attribute == Attribute.ARRIVAL_SCALE) {
      return attribute.toString();
    }
    if (attribute.isOfStation()) {
      return path(network, Section.STATIONS, station)
          + (classIndex == NONE ? "" : "." + network.classNames().get(classIndex))
          + (destination == NONE ? "" : "." + (destination + 1));
    }
    if (resource != NONE) {
      return path(network, Section.RESOURCES, resource);
    }
    return (operation == NONE
            ? path(network, Section.CLASSES, classIndex)
            : path(network, Section.OPERATIONS, operation))
        + (station == NONE ? "" : "." + network.nodeName(station))
        + (destination == NONE ? "" : "." + network.nodeName(destination));
  }

  private String path(FlatNetwork network, Section section, int member) {
    return section.path(attribute, List.of(section.names(network).get(member)));
  }

  /** Tells whether the values are words, each held as its index. */
  public boolean isChoice() {
    return attribute.unit() == Attribute.Unit.FLAG || !attribute.choices().isEmpty();
  }

  /** Returns the value of a number, or of a choice's constant or word; or throws with a hint. */
  public double valueOf(FlatNetwork network, Object given) {
    if (Objects.requireNonNull(given, "value") instanceof Number number && !isChoice()) {
      return number.doubleValue();
    }
    if (!isChoice()) {
      throw refusal(network, "is a number, not a choice");
    }
    return attribute
        .words()
        .indexOf(Text.choose(path(network), given.toString().strip(), attribute.words()));
  }

  /** Returns a value as a model file would give it: a Double, a Boolean or a word. */
  public Object shown(double value) {
    if (attribute.unit() == Attribute.Unit.FLAG) {
      return value != 0;
    }
    if (isChoice()) {
      return attribute.words().get((int) value);
    }
    boolean delay = attribute == Attribute.SERVERS && value == Network.INFINITE_SERVERS;
    return delay || Double.isInfinite(value) ? "inf" : value;
  }

  /** Tells whether infinity is a value: no limit, or for servers a delay. */
  public boolean mayBeInfinite() {
    return attribute == Attribute.SERVERS || attribute.range().contains(Double.POSITIVE_INFINITY);
  }

  /** Pairs this parameter with a value, once both are known to fit the network. */
  public Change to(FlatNetwork network, double value) {
    String misfit = misfit(network);
    if (!misfit.isEmpty()) {
      throw refusal(network, misfit);
    }
    double number = held(value);
    if (!attribute.range().contains(number)) {
      throw refusal(network, attribute.range().complaint(number));
    }
    if (attribute == Attribute.SERVICE_RATE && Double.isInfinite(1 / number)) {
      throw refusal(network, "is too small: the service time is beyond the range of a double");
    }
    if (attribute == Attribute.SERVERS
        && number > 1
        && network.stations().isLoadDependent(station)) {
      throw refusal(network, "must stay 1, because the station's speedup gives its total rate");
    }
    return new Change(this, number);
  }

  /** Java gives an endless count as the largest int, and a path gives it as infinity. */
  private double held(double value) {
    if (mayBeInfinite()
        && attribute.unit() != Attribute.Unit.TIME
        && (value == Network.UNLIMITED || value == Double.POSITIVE_INFINITY)) {
      return attribute == Attribute.SERVERS ? Network.INFINITE_SERVERS : Double.POSITIVE_INFINITY;
    }
    return value + 0.0; // adding 0 turns -0 into 0
  }

  InvalidModelException refusal(FlatNetwork network, String cause) {
    boolean atStation = station != NONE && station < network.stations().count();
    List<String> stations = atStation ? List.of(network.nodeName(station)) : List.of();
    return new InvalidModelException(List.of(new Problem(path(network), cause)), stations);
  }

  /** Says why the network has no such value, or nothing if it has. */
  private String misfit(FlatNetwork network) {
    if (attribute == Attribute.ARRIVAL_SCALE) {
      return network.hasOpenChain() ? "" : "the model has no arrivals; change a population";
    }
    if (attribute == Attribute.SPEEDUP) {
      int entries = network.stations().speedup()[station].length;
      if (entries == 0) {
        return "the station has no speedup";
      }
      return destination < entries ? "" : "the station's speedup ends at entry " + entries;
    }
    if (attribute.isOfStation() || resource != NONE) {
      return "";
    }
    return operation == NONE
        ? misfit(network.classes().get(classIndex))
        : misfit(network.operations().list().get(operation).body());
  }

  private String misfit(FlatClass owner) {
    boolean routed = owner.path() == FlatClass.Path.ROUTING;
    return switch (attribute) {
      case POPULATION, THINK_TIME ->
          owner.workload() == FlatClass.Workload.CLOSED ? "" : "the class is not closed";
      case VISITS ->
          owner.path() == FlatClass.Path.VISITS ? "" : "the class is not given by visits";
      case ROUTING, ROW_BALANCING -> routed ? "" : "the class is not given by routing";
      case ARRIVAL_RATE, ARRIVALS, ARRIVAL_SCV -> {
        if (owner.workload() != FlatClass.Workload.OPEN) {
          yield "the class has no arrivals";
        }
        yield routed || station == NONE
            ? ""
            : "a class given by visits or a route has one arrivalRate and one arrivalScv";
      }
      default -> "";
    };
  }

  private String misfit(Body body) {
    return switch (attribute) {
      case STEP_TIME, STEP_SCV ->
          body == Body.STEP ? "" : "the operation is not one visit to a station";
      case WAIT_FOR, CHOOSE -> body == Body.PARALLEL ? "" : "the operation is not parallel";
      case VISITS -> body == Body.VISITS ? "" : "the operation is not given by visits";
      case ROUTING, ROW_BALANCING ->
          body == Body.ROUTING ? "" : "the operation is not given by routing";
      default -> "";
    };
  }
}
