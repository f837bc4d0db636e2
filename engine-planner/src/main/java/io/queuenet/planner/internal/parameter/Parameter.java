package io.queuenet.planner.internal.parameter;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.Problem;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Network;
import java.util.List;

/**
 * One number of a model. Indices that the attribute does not use are {@link #NONE}.
 *
 * @param destination where a routing probability leads
 */
public record Parameter(Attribute attribute, int classIndex, int station, int destination) {
  public static final int NONE = -1;
  public static final Parameter ARRIVAL_SCALE =
      new Parameter(Attribute.ARRIVAL_SCALE, NONE, NONE, NONE);

  /** Reads a path such as {@code stations.cpu.servers}, or throws with a spelling hint. */
  public static Parameter parse(FlatNetwork network, String path) {
    return new PathParser(network, path).parse();
  }

  public static Parameter ofStation(Attribute attribute, int station) {
    return new Parameter(attribute, NONE, station, NONE);
  }

  public static Parameter ofClass(Attribute attribute, int classIndex) {
    return new Parameter(attribute, classIndex, NONE, NONE);
  }

  public static Parameter ofStop(Attribute attribute, int classIndex, int station) {
    return new Parameter(attribute, classIndex, station, NONE);
  }

  /** Returns the path that {@link #parse} reads as this parameter. */
  public String path(FlatNetwork network) {
    if (attribute == Attribute.ARRIVAL_SCALE) {
      return attribute.toString();
    }
    String owner = classIndex == NONE ? "" : "." + network.classNames().get(classIndex);
    String from = station == NONE ? "" : "." + network.stationNames().get(station);
    String to = destination == NONE ? "" : "." + network.stationNames().get(destination);
    return attribute.isOfStation()
        ? "stations" + from + "." + attribute + owner
        : "classes" + owner + "." + attribute + from + to;
  }

  /** Pairs this parameter with a value, once both are known to fit the network. */
  public Change to(FlatNetwork network, double value) {
    String misfit = misfit(network);
    if (!misfit.isEmpty()) {
      throw refusal(network, misfit);
    }
    boolean delay = attribute == Attribute.SERVERS && value == Double.POSITIVE_INFINITY;
    double number = delay ? Network.INFINITE_SERVERS : value + 0.0; // adding 0 turns -0 into 0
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

  InvalidModelException refusal(FlatNetwork network, String cause) {
    List<String> stations =
        station == NONE ? List.of() : List.of(network.stationNames().get(station));
    return new InvalidModelException(List.of(new Problem(path(network), cause)), stations);
  }

  /** Says why the network has no such number, or nothing if it has. */
  private String misfit(FlatNetwork network) {
    if (attribute == Attribute.ARRIVAL_SCALE) {
      return network.hasOpenChain() ? "" : "the model has no arrivals; change a population";
    }
    if (attribute.isOfStation()) {
      return "";
    }
    FlatClass owner = network.classes().get(classIndex);
    boolean open = owner.workload() == FlatClass.Workload.OPEN;
    boolean routed = owner.path() == FlatClass.Path.ROUTING;
    return switch (attribute) {
      case POPULATION, THINK_TIME ->
          owner.workload() == FlatClass.Workload.CLOSED ? "" : "the class is not closed";
      case VISITS ->
          owner.path() == FlatClass.Path.VISITS ? "" : "the class is not given by visits";
      case ROUTING -> routed ? "" : "the class is not given by routing";
      default -> {
        if (!open) {
          yield "the class has no arrivals";
        }
        yield routed || station == NONE
            ? ""
            : "a class given by visits or a route has one arrivalRate and one arrivalScv";
      }
    };
  }
}
