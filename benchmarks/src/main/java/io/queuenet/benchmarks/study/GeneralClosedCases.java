package io.queuenet.benchmarks.study;

import io.queuenet.model.ClassBuilder;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.model.StationBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Random closed and mixed networks without product form, for {@link GeneralClosedStudy}. */
final class GeneralClosedCases {
  private static final double[] SCVS = {0, 0.25, 0.5, 1, 2, 4, 8};
  private static final int[] POOLS = {1, 2, 3, 4, 8, 16};

  /** The kinds of network. Unless said otherwise they have one class and single FCFS servers. */
  enum Kind {
    CYCLE("Cycle of 2 to 8 stations"),
    CENTRAL("Central server"),
    MESH("Mesh of 4 to 20 stations"),
    TERMINALS("Thinking users, 1 to 3 stations"),
    POOLS("Pools of up to 16 servers"),
    CLASSES("2 to 4 classes, shared service times"),
    BY_CLASS("Exponential times by class, up to 20:1"),
    GENERAL_BY_CLASS("General times by class, with pools"),
    MIXED("Mixed, with non-Poisson arrivals"),
    ASSORTED("FCFS among PS, LCFS, delay and speedup"),
    LONG_AND_SHORT("Long and short classes, up to 200:1"),
    WILD("SCVs up to 64");

    final String title;

    Kind(String title) {
      this.title = title;
    }
  }

  private final Kind kind;
  private final SplittableRandom random;
  private final NetworkBuilder builder = Network.builder();
  private final int stations;
  private final int classes;
  private final double[] capacity;

  /** By class, a factor on all its times. */
  private final double[] scale;

  /** By class and station, the visits per cycle. */
  private final double[][] visits;

  private GeneralClosedCases(Kind kind, long seed) {
    this.kind = kind;
    random = new SplittableRandom(seed * 1000 + kind.ordinal());
    stations =
        switch (kind) {
          case MESH -> random.nextInt(4, 21);
          case TERMINALS, LONG_AND_SHORT -> random.nextInt(1, 4);
          case CENTRAL -> random.nextInt(3, 8);
          default -> random.nextInt(2, 9);
        };
    classes =
        switch (kind) {
          case CLASSES, BY_CLASS, GENERAL_BY_CLASS -> random.nextInt(2, 5);
          case LONG_AND_SHORT -> random.nextInt(2, 4);
          case MIXED, ASSORTED -> random.nextInt(1, 3);
          default -> 1;
        };
    capacity = new double[stations];
    scale = new double[classes];
    Arrays.setAll(
        scale,
        i -> kind == Kind.LONG_AND_SHORT && i > 0 ? 5 * Math.pow(40, random.nextDouble()) : 1);
    visits = new double[classes][stations];
  }

  static Network network(Kind kind, long seed) {
    return new GeneralClosedCases(kind, seed).build();
  }

  private Network build() {
    // Small populations are both the commonest and the hardest, so most are below 20.
    double population = 2 * Math.pow(150, Math.pow(random.nextDouble(), 1.5));
    for (int index = 0; index < classes; index++) {
      addClosedClass(index, population / classes);
    }
    double[] times = new double[stations];
    for (int station = 0; station < stations; station++) {
      times[station] = addStation(station);
    }
    if (kind == Kind.MIXED) {
      addOpenClass(times);
    }
    return builder.build();
  }

  private void addClosedClass(int index, double size) {
    int population = (int) Math.max(classes > 1 ? 1 : 2, size * random.nextDouble(0.6, 1.4));
    boolean thinks =
        kind == Kind.TERMINALS
            || kind == Kind.LONG_AND_SHORT
            || (kind != Kind.CYCLE && random.nextBoolean());
    double thinkTime = thinks ? scale[index] * size * classes * random.nextDouble(0.3, 1.3) : 0;
    Kind shape =
        switch (kind) {
          case CYCLE, CENTRAL, MESH -> kind;
          default -> List.of(Kind.CYCLE, Kind.CENTRAL, Kind.MESH, kind).get(random.nextInt(4));
        };
    builder.customerClass(
        "c" + index,
        c -> {
          c.population(population).thinkTime(thinkTime);
          switch (stations == 1 ? Kind.CYCLE : shape) {
            case CYCLE -> route(c, visits[index], index == 0);
            case CENTRAL -> central(c, visits[index]);
            case MESH -> mesh(c, visits[index]);
            default -> unordered(c, visits[index]);
          }
        });
  }

  private void route(ClassBuilder owner, double[] visited, boolean everywhere) {
    Arrays.setAll(visited, i -> everywhere || i == 0 || random.nextInt(4) > 0 ? 1 : 0);
    owner.route(
        IntStream.range(0, stations)
            .filter(i -> visited[i] > 0)
            .mapToObj(GeneralClosedCases::name)
            .toArray(String[]::new));
  }

  private void central(ClassBuilder owner, double[] visited) {
    double[] weights = random.doubles(stations - 1, 0.2, 1).toArray();
    double total = Arrays.stream(weights).sum();
    visited[0] = 1;
    for (int station = 1; station < stations; station++) {
      visited[station] = weights[station - 1] / total;
      owner.routing(name(0), name(station), visited[station]).routing(name(station), name(0), 1);
    }
  }

  /** A mixture of the ring and two random permutations, so that all visits are equal. */
  private void mesh(ClassBuilder owner, double[] visited) {
    double[][] moves = new double[stations][stations];
    double ring = random.nextDouble(0.2, 0.8);
    List<Integer> order = new ArrayList<>(IntStream.range(0, stations).boxed().toList());
    for (int layer = 0; layer < 2; layer++) {
      Collections.shuffle(order, new Random(random.nextLong()));
      for (int from = 0; from < stations; from++) {
        moves[from][(from + 1) % stations] += ring / 2;
        moves[from][order.get(from)] += (1 - ring) / 2;
      }
    }
    Arrays.fill(visited, 1);
    for (int from = 0; from < stations; from++) {
      for (int to = 0; to < stations; to++) {
        owner.routing(name(from), name(to), moves[from][to]);
      }
    }
  }

  private void unordered(ClassBuilder owner, double[] visited) {
    for (int station = 0; station < stations; station++) {
      visited[station] = random.nextDouble(0.5, 4);
      owner.visits(name(station), visited[station]);
    }
  }

  /** Adds a station whose demand per server is 0.3 to 1, and returns its service time. */
  private double addStation(int station) {
    boolean pooled = kind == Kind.POOLS || (kind.compareTo(Kind.BY_CLASS) > 0 && chance(3));
    int servers = pooled ? POOLS[random.nextInt(POOLS.length)] : 1;
    capacity[station] = servers;
    double meanVisits = Arrays.stream(visits).mapToDouble(v -> v[station]).average().orElseThrow();
    double time = servers * random.nextDouble(0.3, 1) / meanVisits;
    builder.station(
        name(station),
        s -> {
          s.serviceTime(time).servers(servers).serviceScv(kind == Kind.BY_CLASS ? 1 : scv());
          if (kind == Kind.BY_CLASS || kind == Kind.GENERAL_BY_CLASS) {
            varyByClass(s, time);
          } else if (kind == Kind.LONG_AND_SHORT) {
            IntStream.range(0, classes).forEach(i -> s.serviceTime("c" + i, time * scale[i]));
          } else if (kind == Kind.ASSORTED && station > 0) {
            varyDiscipline(s);
          }
        });
    return time;
  }

  private void varyByClass(StationBuilder station, double time) {
    for (int index = 0; index < classes; index++) {
      station.serviceTime("c" + index, time * Math.pow(20, random.nextDouble(-0.6, 0.4)));
      station.serviceScv("c" + index, kind == Kind.BY_CLASS ? 1 : scv());
    }
  }

  private void varyDiscipline(StationBuilder station) {
    switch (random.nextInt(6)) {
      case 0 -> station.discipline(Discipline.PS);
      case 1 -> station.discipline(Discipline.LCFS_PR);
      case 2 -> station.servers(Network.INFINITE_SERVERS);
      case 3 -> station.servers(1).speedup(1, 1.7, 2.2, 2.5);
      default -> station.discipline(Discipline.FCFS);
    }
  }

  /** Adds an open class that takes 10% to 60% of its busiest station. */
  private void addOpenClass(double[] times) {
    double[] visited = new double[stations];
    builder.customerClass(
        "open",
        c -> {
          route(c, visited, false);
          double busiest =
              IntStream.range(0, stations)
                  .mapToDouble(i -> visited[i] * times[i] / capacity[i])
                  .max()
                  .orElseThrow();
          c.arrivalRate(random.nextDouble(0.1, 0.6) / busiest).arrivalScv(scv());
        });
  }

  private double scv() {
    double scv = SCVS[random.nextInt(SCVS.length)];
    return kind == Kind.WILD && scv > 1 ? 8 * scv : scv;
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private static String name(int station) {
    return "s" + station;
  }
}
