package io.queuenet.systems.internal.station;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StationTable;
import io.queuenet.model.Balancing;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.systems.internal.flow.Visit;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A station as the models see it. Its visits are its <em>kinds</em> of customer, and arrays are by
 * kind.
 *
 * @param visits the index of each kind among the network's visits
 * @param servers of one replica, as is the capacity
 * @param impatience the rate at which a waiting customer gives up
 * @param level the rank of each kind's priority, from 0; all 0 where the discipline has none
 */
public record Site(
    String name,
    int[] visits,
    int servers,
    double capacity,
    Discipline discipline,
    int replicas,
    Balancing balancing,
    Occupation[] occupation,
    double[] impatience,
    int[] level) {

  /** Returns a site for each station. */
  public static List<Site> of(FlatNetwork network, List<Visit> visits) {
    List<IntArrayList> byStation =
        Stream.generate(IntArrayList::new).limit(network.stations().count()).toList();
    for (int index = 0; index < visits.size(); index++) {
      byStation.get(visits.get(index).station()).add(index);
    }
    return IntStream.range(0, byStation.size())
        .mapToObj(station -> of(network, station, byStation.get(station).toIntArray(), visits))
        .toList();
  }

  private static Site of(FlatNetwork network, int station, int[] own, List<Visit> visits) {
    StationTable stations = network.stations();
    Discipline discipline = stations.discipline()[station];
    boolean ranked = discipline == Discipline.PRIORITY || discipline == Discipline.PRIORITY_PR;
    List<Visit> kinds = Arrays.stream(own).mapToObj(visits::get).toList();
    int[] priority =
        kinds.stream()
            .mapToInt(kind -> ranked ? network.classes().get(kind.classIndex()).priority() : 0)
            .toArray();
    int[] ranks = Arrays.stream(priority).distinct().sorted().toArray();
    double capacity = stations.get(Attribute.CAPACITY)[station];
    boolean noLine = stations.isDelay(station) || capacity == stations.servers()[station];
    double[] patience = network.stops().get(Attribute.PATIENCE);
    return new Site(
        network.stationNames().get(station),
        own,
        stations.servers()[station],
        capacity,
        discipline,
        stations.replicas(station),
        stations.replicas(station) > 1 ? stations.balancing(station) : Balancing.RANDOM,
        kinds.stream()
            .map(kind -> new Occupation(stations, station, kind.serviceTime(), kind.serviceScv()))
            .toArray(Occupation[]::new),
        kinds.stream().mapToDouble(kind -> noLine ? 0 : 1 / patience[kind.stop()]).toArray(),
        Arrays.stream(priority).map(value -> Arrays.binarySearch(ranks, value)).toArray());
  }

  public int kinds() {
    return visits.length;
  }

  public int levels() {
    return Arrays.stream(level).max().orElse(0) + 1;
  }

  public boolean isDelay() {
    return servers == Network.INFINITE_SERVERS;
  }

  public boolean loses() {
    return Double.isFinite(capacity) || Arrays.stream(impatience).anyMatch(rate -> rate > 0);
  }

  /** Tells whether repairs or setups interrupt the work. */
  public boolean stops() {
    return Arrays.stream(occupation).anyMatch(time -> time.repairs() + time.setups() > 0);
  }

  /** Tells whether all who are present share the servers. */
  public boolean shares() {
    return discipline == Discipline.PS;
  }

  /** Returns the servers of all replicas. */
  public double allServers() {
    return (double) servers * replicas;
  }

  /** Tells whether every kind that comes has the same exponential time. */
  boolean isMarkovian(double[] rate) {
    int[] coming = IntStream.range(0, kinds()).filter(kind -> rate[kind] > 0).toArray();
    return Arrays.stream(coming)
        .allMatch(
            kind ->
                occupation[kind].isExponential()
                    && occupation[kind].mean() == occupation[coming[0]].mean());
  }

  /** Tells whether, at these rates, the station keeps a network's product form. */
  public boolean hasProductForm(double[] rate) {
    return isDelay()
        || (!loses()
            && balancing == Balancing.RANDOM
            && (shares() || (levels() == 1 && isMarkovian(rate))));
  }

  /** Returns all kinds as one stream. */
  public Mix mix(double[] rate) {
    return mix(rate, 0, Integer.MAX_VALUE);
  }

  /** Returns the kinds from one level up to another, inclusive, as one stream. */
  Mix mix(double[] rate, int fromLevel, int toLevel) {
    double total = 0;
    double work = 0;
    double second = 0;
    double third = 0;
    for (int kind = 0; kind < kinds(); kind++) {
      if (level[kind] >= fromLevel && level[kind] <= toLevel) {
        total += rate[kind];
        work += rate[kind] * occupation[kind].mean();
        second += rate[kind] * occupation[kind].secondMoment();
        third += rate[kind] * occupation[kind].thirdMoment();
      }
    }
    return new Mix(total, work, second, third);
  }
}
