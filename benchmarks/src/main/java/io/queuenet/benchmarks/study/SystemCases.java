package io.queuenet.benchmarks.study;

import io.queuenet.model.Balancing;
import io.queuenet.model.ClassBuilder;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded open networks with the features of real systems, a family at a time. */
final class SystemCases {
  /** What a family's networks use. */
  enum Family {
    LOSS,
    ABANDONMENT,
    PRIORITY,
    BALANCING,
    FACTORY,
    COMBINED
  }

  private static final double[] SERVICE_SCVS = {0, 0.3, 0.5, 1, 1, 1.5, 3, 5};
  private static final double[] ARRIVAL_SCVS = {0.25, 0.6, 1, 1, 1, 2, 4};

  /** The first two do not look at the queues. */
  private static final List<Balancing> POLICIES =
      List.of(
          Balancing.RANDOM, Balancing.ROUND_ROBIN, Balancing.SHORTEST_QUEUE, Balancing.TWO_CHOICES);

  private final Family family;
  private final SplittableRandom random;
  private final int stations;
  private final int classes;
  private final NetworkBuilder builder = Network.builder();

  /** By station and class, the visits per unit time if nobody is lost. */
  private final double[][] visits;

  /** By station, the steps that go there; each is its name and the rate of its class. */
  private final List<Map<String, Double>> steps = new ArrayList<>();

  private SystemCases(Family family, int seed) {
    this.family = family;
    random = new SplittableRandom(1000L * seed + family.ordinal());
    stations = random.nextInt(1, 7);
    classes = random.nextInt(family == Family.PRIORITY ? 2 : 1, 4);
    visits = new double[stations][classes];
    IntStream.range(0, stations).forEach(station -> steps.add(new LinkedHashMap<>()));
  }

  static Network of(Family family, int seed) {
    SystemCases cases = new SystemCases(family, seed);
    IntStream.range(0, cases.classes).forEach(cases::addClass);
    IntStream.range(0, cases.stations).forEach(cases::addStation);
    return cases.builder.build();
  }

  private double pick(double... values) {
    return values[random.nextInt(values.length)];
  }

  /** Tells whether a station gets a family's feature. */
  private boolean has(Family feature) {
    return family == Family.COMBINED ? random.nextInt(3) == 0 : family == feature;
  }

  private void addClass(int index) {
    double rate = random.nextDouble(0.3, 1.5);
    builder.customerClass(
        "c" + index,
        owner -> {
          owner.priority(index).arrivalScv(pick(ARRIVAL_SCVS));
          if (family != Family.FACTORY && random.nextBoolean()) {
            addRouting(owner, index, rate);
          } else {
            owner.arrivalRate(rate).route(route(index, rate));
          }
        });
  }

  /** A line in which a station may be skipped, and whose end may lead back to its start. */
  private void addRouting(ClassBuilder owner, int index, double rate) {
    double back = pick(0, 0.15, 0.4);
    double[] reaching = new double[stations];
    reaching[0] = rate / (1 - back);
    owner.arrivals("s0", rate);
    for (int station = 0; station < stations - 1; station++) {
      double skip = station + 2 < stations ? pick(0, 0.3, 0.6) : 0;
      owner.routing("s" + station, "s" + (station + 1), 1 - skip);
      reaching[station + 1] += reaching[station] * (1 - skip);
      if (skip > 0) {
        owner.routing("s" + station, "s" + (station + 2), skip);
        reaching[station + 2] += reaching[station] * skip;
      }
    }
    if (back > 0) {
      owner.routing("s" + (stations - 1), "s0", back);
    }
    for (int station = 0; station < stations; station++) {
      visits[station][index] = reaching[station];
    }
  }

  /** Stations in any order, with repeats; in a factory, steps. */
  private String[] route(int index, double rate) {
    boolean stepped = has(Family.FACTORY);
    String[] route = new String[random.nextInt(1, (stepped ? 2 : 1) * stations + 2)];
    for (int k = 0; k < route.length; k++) {
      int station = random.nextInt(stations);
      route[k] = stepped ? "step" + index + "-" + k : "s" + station;
      if (stepped) {
        steps.get(station).put(route[k], rate);
      } else {
        visits[station][index] += rate;
      }
    }
    return route;
  }

  private void addStation(int index) {
    boolean limited = has(Family.LOSS);
    boolean impatient = has(Family.ABANDONMENT);
    boolean balanced = has(Family.BALANCING);
    boolean stopping = has(Family.FACTORY) && random.nextInt(4) > 0;
    boolean ranked = has(Family.PRIORITY) || (impatient && random.nextBoolean());
    boolean loses = limited || impatient;
    int servers = (int) (impatient ? pick(1, 2, 5, 12, 40) : pick(1, 1, 1, 2, 3, 6));
    int replicas = balanced ? (int) pick(2, 3, 4, 8, 16, 40) : 1;
    double load = loses ? random.nextDouble(0.6, 1.3) : random.nextDouble(0.4, 0.88);

    // Relative times, scaled to the load afterwards.
    Map<String, Double> weights = new LinkedHashMap<>();
    double work = 0;
    double count = 0;
    for (int owner = 0; owner < classes; owner++) {
      double weight = random.nextDouble(1, 3);
      weights.put("c" + owner, weight);
      work += weight * visits[index][owner];
      count += visits[index][owner];
    }
    for (Map.Entry<String, Double> step : steps.get(index).entrySet()) {
      double weight = random.nextDouble(1, 4);
      weights.put(step.getKey(), weight);
      work += weight * step.getValue();
      count += step.getValue();
    }
    double repairShare = stopping ? pick(0.03, 0.1, 0.25) : 0;
    double setupShare = stopping ? pick(0, 0.15) : 0;
    double scale = work > 0 ? load * servers * replicas / (1 + repairShare + setupShare) / work : 1;
    double time = work > 0 ? scale * work / count : 1;
    String name = "s" + index;
    for (String step : steps.get(index).keySet()) {
      double own = scale * weights.getOrDefault(step, 1.0);
      builder.operation(step, o -> o.station(name).serviceTime(own).serviceScv(pick(0, 0.3, 1, 2)));
    }
    builder.station(
        name,
        station -> {
          station.servers(servers).serviceTime(time).serviceScv(pick(SERVICE_SCVS));
          for (int owner = 0; owner < classes; owner++) {
            if (visits[index][owner] > 0) {
              station.serviceTime("c" + owner, scale * weights.getOrDefault("c" + owner, 1.0));
            }
          }
          if (limited || (impatient && random.nextInt(4) == 0)) {
            station.capacity(servers + (int) pick(0, 1, 3, 7, 20));
          }
          if (impatient) {
            station.patience(time * pick(0.2, 1, 5));
          }
          if (stopping) {
            double repair = time * pick(1, 4, 12);
            station.breakdowns(repair / repairShare, repair, pick(0, 1, 2));
            station.setup(time * setupShare * 8, pick(0, 1), 8);
          }
          if (ranked) {
            boolean preempts = !loses && !stopping && random.nextBoolean();
            station.discipline(preempts ? Discipline.PRIORITY_PR : Discipline.PRIORITY);
          } else if (balanced && !impatient && !stopping && random.nextInt(3) == 0) {
            station.discipline(Discipline.PS);
          }
          if (balanced) {
            station
                .replicas(replicas)
                .balancing(POLICIES.get(random.nextInt(loses || ranked ? 2 : 4)));
          }
        });
  }
}
