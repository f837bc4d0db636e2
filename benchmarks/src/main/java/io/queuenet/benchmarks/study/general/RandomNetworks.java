package io.queuenet.benchmarks.study.general;

import io.queuenet.model.ClassBuilder;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.model.StationBuilder;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Seeded open networks with general times. */
final class RandomNetworks {
  private static final double[] ROUND_SCVS = {0, 0.1, 0.25, 0.5, 1, 1, 2, 4, 8};
  private static final int[] POOL_SIZES = {1, 2, 2, 3, 4, 5, 6, 8, 12, 20};

  private final SplittableRandom random;
  private final boolean wide;
  private final boolean roundScvs;
  private final double lowestLoad;
  private final boolean heavy;
  private boolean sharing;

  private RandomNetworks(long seed, boolean wide, boolean heavy) {
    this.heavy = heavy;
    this.random = new SplittableRandom(seed);
    this.wide = wide;
    this.roundScvs = random.nextInt(3) > 0;
    this.lowestLoad = wide ? 0.05 : random.nextDouble(0.2, 0.7);
  }

  /** Draws a network with SCVs from 0 to 8, loads up to 0.9 and, with pools, up to 20 servers. */
  static Network draw(Shape shape, boolean pools, long seed) {
    RandomNetworks source = new RandomNetworks(seed, false, false);
    return source.build(shape.draw(source.random), pools);
  }

  /** Draws a network with SCVs up to 20, loads from 0.05 to 0.95, delays and up to 200 servers. */
  static Network drawWide(Shape shape, boolean pools, long seed) {
    RandomNetworks source = new RandomNetworks(seed, true, false);
    return source.build(shape.draw(source.random), pools);
  }

  /** Draws a network of two or three stations, most of them with loads from 0.93 to 0.98. */
  static Network drawHeavy(Shape shape, boolean pools, long seed) {
    RandomNetworks source = new RandomNetworks(seed, false, true);
    return source.build(shape.draw(source.random.nextInt(2, 4), source.random), pools);
  }

  /** Draws a network of a given size, with one server at each station. */
  static Network drawSized(Shape shape, int stations, long seed) {
    RandomNetworks source = new RandomNetworks(seed, false, false);
    return source.build(shape.draw(stations, source.random), false);
  }

  /** Draws a network in which every other station shares its servers among all present. */
  static Network drawSharing(Shape shape, long seed) {
    RandomNetworks source = new RandomNetworks(seed, false, false);
    source.sharing = true;
    return source.build(shape.draw(source.random), seed % 3 == 0);
  }

  /** Draws two to four classes, each with its own route, arrivals and service times. */
  static Network drawRoutes(boolean reentrant, long seed) {
    return new RandomNetworks(seed, false, false).buildRoutes(reentrant);
  }

  private Network buildRoutes(boolean reentrant) {
    int size = random.nextInt(3, 8);
    double[][] flow = new double[random.nextInt(2, 5)][size];
    NetworkBuilder builder = Network.builder();
    for (int k = 0; k < flow.length; k++) {
      int[] route = route(size, reentrant);
      double rate = random.nextDouble(0.2, 1);
      double scv = scv();
      for (int station : route) {
        flow[k][station] += rate;
      }
      String[] names = Arrays.stream(route).mapToObj(i -> "s" + i).toArray(String[]::new);
      builder.customerClass("c" + k, c -> c.arrivalRate(rate).arrivalScv(scv).route(names));
    }
    for (int i = 0; i < size; i++) {
      int station = i;
      double[] rates = Arrays.stream(flow).mapToDouble(byStation -> byStation[station]).toArray();
      if (Arrays.stream(rates).sum() > 0) {
        builder.station("s" + i, settings -> describeClasses(settings, rates));
      }
    }
    return builder.build();
  }

  private int[] route(int size, boolean reentrant) {
    return reentrant
        ? random.ints(random.nextInt(3, 9), 0, size).toArray()
        : random.ints(random.nextInt(2, size + 2), 0, size).distinct().toArray();
  }

  private void describeClasses(StationBuilder station, double[] rates) {
    double[] times = new double[rates.length];
    double work = 0;
    for (int k = 0; k < rates.length; k++) {
      times[k] = logUniform(1, 4);
      work += rates[k] * times[k];
    }
    int servers = random.nextInt(4) == 0 ? random.nextInt(2, 6) : 1;
    double scale = load() * servers / work;
    station.servers(servers).serviceScv(scv());
    for (int k = 0; k < rates.length; k++) {
      if (rates[k] > 0) {
        station.serviceTime("c" + k, scale * times[k]);
      }
    }
  }

  private Network build(Layout layout, boolean pools) {
    NetworkBuilder builder = Network.builder();
    double[] rate = layout.rates();
    int bottleneck = !heavy && random.nextBoolean() ? layout.any(random) : -1;
    for (int i = 0; i < layout.size(); i++) {
      double load = i == bottleneck ? random.nextDouble(0.8, wide ? 0.95 : 0.9) : load();
      addStation(builder, i, pools ? servers() : 1, load, rate[i]);
    }
    return builder.customerClass("jobs", jobs -> describe(jobs, layout)).build();
  }

  private void describe(ClassBuilder jobs, Layout layout) {
    for (int from = 0; from < layout.size(); from++) {
      if (layout.arrivals()[from] > 0) {
        jobs.arrivals("s" + from, layout.arrivals()[from]);
        jobs.arrivalScv("s" + from, random.nextInt(8) == 0 ? 1 : scv());
      }
      for (int to = 0; to < layout.size(); to++) {
        if (layout.routing()[from][to] > 0) {
          jobs.routing("s" + from, "s" + to, layout.routing()[from][to]);
        }
      }
    }
  }

  private void addStation(
      NetworkBuilder builder, int index, int servers, double load, double rate) {
    boolean delay = wide && index > 0 && random.nextInt(10) == 0;
    // Large pools hardly queue unless their load is high.
    double raised = servers > 20 ? 1 - (1 - load) * Math.sqrt(20.0 / servers) : load;
    int count = delay ? Network.INFINITE_SERVERS : servers;
    double time = (delay ? logUniform(0.5, 50) : raised * servers) / rate;
    double scv = scv();
    Discipline order = sharing && index % 2 == 0 ? Discipline.PS : Discipline.FCFS;
    builder.station(
        "s" + index, s -> s.servers(count).serviceTime(time).serviceScv(scv).discipline(order));
  }

  private double load() {
    return heavy && random.nextInt(5) > 0
        ? random.nextDouble(0.93, 0.98)
        : random.nextDouble(lowestLoad, 0.9);
  }

  private int servers() {
    return wide && random.nextInt(3) == 0
        ? (int) logUniform(10, 200)
        : POOL_SIZES[random.nextInt(POOL_SIZES.length)];
  }

  private double scv() {
    if (roundScvs && !(wide && random.nextBoolean())) {
      return ROUND_SCVS[random.nextInt(ROUND_SCVS.length)];
    }
    return random.nextBoolean() ? random.nextDouble() : logUniform(1, wide ? 20 : 8);
  }

  private double logUniform(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }
}
