package io.queuenet.planner.internal.measure;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.open.Stability;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.model.Balancing;
import io.queuenet.model.Discipline;
import io.queuenet.model.WhenFull;
import io.queuenet.planner.internal.parameter.Parameter;
import io.queuenet.result.Measure;
import io.queuenet.result.ResourceResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A station or a resource: somewhere customers can wait for one of several units.
 *
 * @param index a station's, or the number of stations plus a resource's
 */
public record Site(FlatNetwork network, int index) {
  /** A run that is this busy, with so many waiting, cannot be told from an overloaded one. */
  private static final double SWAMPED_UTILIZATION = 0.99;

  private static final double SWAMPED_LINE = 25;

  public static int count(FlatNetwork network) {
    return network.stations().count() + network.resources().count();
  }

  public static Stream<Site> all(FlatNetwork network) {
    return IntStream.range(0, count(network)).mapToObj(index -> new Site(network, index));
  }

  /** Returns the station and the resource of this name, or refuses it with a spelling hint. */
  public static List<Site> named(FlatNetwork network, String name) {
    int station = network.stations().names().find(name);
    int resource = network.resources().names().find(name);
    if (station < 0 && resource < 0 && network.resources().count() > 0) {
      throw new InvalidModelException(
          "",
          "there is no station or resource '"
              + name
              + "'"
              + Text.suggestion(name, all(network).map(Site::name).toList()));
    }
    List<Site> sites = new ArrayList<>();
    if (station >= 0 || resource < 0) {
      sites.add(new Site(network, network.stationIndex(name)));
    }
    if (resource >= 0) {
      sites.add(new Site(network, network.stations().count() + resource));
    }
    return sites;
  }

  /**
   * Refuses a noisy result in which a line without a bound is always busy and long. A finite run
   * does not notice a slight overload by itself.
   */
  public static FlatResult unlessSwamped(FlatResult result) {
    FlatNetwork network = result.network();
    // A limited crowd can keep a station busy for ever.
    if (result.sampling().isEmpty() || network.uses(Feature.RESOURCE_CAPACITY)) {
      return result;
    }
    double crowd = network.classes().stream().mapToDouble(FlatClass::population).sum();
    for (Site site : all(network).toList()) {
      if (!site.isBounded()
          && site.worksInProportion()
          && site.utilization(result) > SWAMPED_UTILIZATION
          && site.waiting(result) > SWAMPED_LINE + crowd
          && (crowd == 0 || site.servesArrivalsLast())) {
        throw new UnstableException(
            site
                + " is overloaded, or too nearly so to tell: it is always busy, and its line is long",
            site.isResource() ? List.of() : List.of(site.name()));
      }
    }
    return result;
  }

  /** Tells whether some open class gets only the time that every closed class leaves here. */
  private boolean servesArrivalsLast() {
    if (isResource()) {
      return false;
    }
    Discipline discipline = network.stations().discipline()[index];
    boolean ranked = discipline == Discipline.PRIORITY || discipline == Discipline.PRIORITY_PR;
    long lastOpen = Long.MIN_VALUE;
    long lastClosed = Long.MIN_VALUE;
    for (int stop : network.stops().at(index)) {
      int owner = network.stops().classIndex()[stop];
      int rank = ranked ? network.classes().get(owner).priority() : 0;
      if (network.chainOf(owner).closed()) {
        lastClosed = Math.max(lastClosed, rank);
      } else {
        lastOpen = Math.max(lastOpen, rank);
      }
    }
    return lastOpen > lastClosed;
  }

  public boolean isResource() {
    return resource() >= 0;
  }

  /** Returns the index among the resources; negative for a station. */
  public int resource() {
    return index - network.stations().count();
  }

  public String name() {
    return (isResource()
        ? network.resourceNames().get(resource())
        : network.stationNames().get(index));
  }

  /** Returns what there are more of when this is scaled up; nothing for a delay or a speedup. */
  public Optional<Attribute> scaledBy() {
    StationTable stations = network.stations();
    if (isResource()) {
      return Optional.of(Attribute.UNITS);
    }
    if (stations.isDelay(index)) {
      return Optional.empty();
    }
    if (replicas() > 1 || stations.balancing(index) != Balancing.RANDOM) {
      return Optional.of(Attribute.REPLICAS);
    }
    return stations.isLoadDependent(index) ? Optional.empty() : Optional.of(Attribute.SERVERS);
  }

  /** Returns the number of what this is {@linkplain #scaledBy scaled by}. */
  public int size() {
    return isReplicated() ? replicas() : servers();
  }

  public boolean isReplicated() {
    return scaledBy().orElse(null) == Attribute.REPLICAS;
  }

  /** Returns the cost of one more of what this is {@linkplain #scaledBy scaled by}. */
  public double price() {
    return isResource()
        ? network.resources().get(Attribute.RESOURCE_COST)[resource()]
        : network.stations().cost()[index] * (isReplicated() ? servers() : 1);
  }

  /** Returns one of its values. {@code CAPACITY} stands for a resource's too. */
  public Parameter parameter(Attribute attribute) {
    Attribute own = attribute == Attribute.CAPACITY ? Attribute.RESOURCE_CAPACITY : attribute;
    return isResource()
        ? new Parameter(
            own, Parameter.NONE, Parameter.NONE, resource(), Parameter.NONE, Parameter.NONE)
        : Parameter.ofStation(attribute, index);
  }

  /** Returns the units, or the servers of one replica. */
  public int servers() {
    return isResource() ? network.resources().units(resource()) : network.servers(index);
  }

  public int replicas() {
    return isResource() ? 1 : network.stations().replicas(index);
  }

  /** Returns the places of one replica, which may be infinite. */
  public double capacity() {
    return isResource()
        ? network.resources().get(Attribute.RESOURCE_CAPACITY)[resource()]
        : network.stations().get(Attribute.CAPACITY)[index];
  }

  /** Returns the most work that it can do per unit time; infinite at a delay. */
  public double mostWork() {
    return isResource() ? servers() : Stability.mostWork(network.stations(), index);
  }

  /** Tells whether its busy servers are its work, as they are without batches or a speedup. */
  public boolean worksInProportion() {
    return mostWork() == (double) servers() * replicas()
        && (isResource() || !network.stations().isLoadDependent(index));
  }

  /** Tells whether a capacity or a patience keeps its line finite. */
  public boolean isBounded() {
    return Double.isFinite(capacity()) || hasPatience();
  }

  public boolean hasPatience() {
    return !isResource() && network.has(Attribute.PATIENCE, index);
  }

  /** Tells whether it loses anyone when full. One that blocks loses those from outside. */
  public boolean drops() {
    if (Double.isInfinite(capacity()) || isResource()) {
      return Double.isFinite(capacity());
    }

    StopTable stops = network.stops();
    for (int stop : stops.at(index)) {
      FlatClass owner = network.classes().get(stops.classIndex()[stop]);
      boolean first =
          switch (owner.path()) {
            case ROUTING -> stops.arrivalRate()[stop] > 0;
            case ROUTE -> owner.route()[0] == stop;
            case VISITS -> true;
          };
      boolean entry =
          owner.workload() == FlatClass.Workload.OPEN && (first || stops.indirect().get(stop));
      if (stops.whenFull(stop) == WhenFull.DROP
          || (stops.whenFull(stop) == WhenFull.BLOCK && entry)) {
        return true;
      }
    }
    return false;
  }

  public double utilization(FlatResult result) {
    return isResource() ? means(result).utilization() : result.means().utilization()[index];
  }

  public double busy(FlatResult result) {
    return isResource() ? means(result).busyUnits() : result.means().busyServers()[index];
  }

  public double waiting(FlatResult result) {
    return isResource() ? means(result).waiting() : result.means().waiting()[index];
  }

  public double blocking(FlatResult result) {
    return isResource()
        ? means(result).blockingProbability()
        : result.means().get(Measure.BLOCKING_PROBABILITY, index);
  }

  public double abandonment(FlatResult result) {
    return isResource() ? 0 : result.means().get(Measure.ABANDONMENT_PROBABILITY, index);
  }

  private ResourceResult means(FlatResult result) {
    return result.resources().get(resource());
  }

  @Override
  public String toString() {
    return (isResource() ? "resource '" : "station '") + name() + "'";
  }
}
