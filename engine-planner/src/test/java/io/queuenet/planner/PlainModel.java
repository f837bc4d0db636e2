package io.queuenet.planner;

import io.queuenet.model.ClassBuilder;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.model.StationBuilder;
import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;

/**
 * A network as plain arrays, which random edits change by the documented rules alone and from which
 * the builders make it afresh. Class c0 is open and routed, c1 is open with visits, and c2, if
 * there is one, is closed and routed.
 */
final class PlainModel {
  /** Edits fall on the first stations; any others are there to make the network large. */
  private static final int EDITED = 4;

  private final Random random;
  private final int stations;
  private final int classes;
  private final double[][] time;
  private final double[][] scv;
  private final int[] servers;
  private final double[] arrivals;
  private final double[] arrivalScv;
  private final double[] visits;
  private final double[][] open = new double[EDITED][EDITED];
  private final double[] closed = {0, 1, 0, 0};
  private double[] proportions;
  private double visitorRate = 0.5;
  private double scale = 1;
  private int population = 3;
  private double thinkTime = 1;

  PlainModel(Random random, int stations, int classes) {
    this.random = random;
    this.stations = stations;
    this.classes = classes;
    time = new double[stations][classes];
    scv = new double[stations][classes];
    servers = new int[stations];
    arrivals = new double[stations];
    arrivalScv = new double[stations];
    visits = new double[stations];
    for (int i = 0; i < stations; i++) {
      Arrays.fill(time[i], 0.01);
      Arrays.fill(scv[i], 1);
      servers[i] = 1;
      arrivalScv[i] = 1;
      visits[i] = i == 0 || i >= EDITED ? 1 : 0;
    }
    arrivals[0] = 1;
    arrivals[1] = 0.5;
    proportions = arrivals.clone();
  }

  /** Makes one edit here, and tells it to a listener as paths and values. */
  void edit(BiConsumer<String, Double> set) {
    int i = random.nextInt(EDITED);
    double value = random.nextDouble(0.1, 1);
    double orZero = random.nextInt(3) == 0 ? 0 : value;
    switch (random.nextInt(14)) {
      case 0, 1, 2 -> {
        double total = Arrays.stream(proportions).sum();
        if (total > 0) {
          Arrays.setAll(arrivals, k -> proportions[k] / total * orZero);
          set.accept("classes.c0.arrivalRate", orZero);
        }
      }
      case 3, 4 -> {
        arrivals[i] = orZero;
        proportions = arrivals.clone();
        set.accept("classes.c0.arrivals.s" + i, orZero);
      }
      case 5 -> {
        scale = 2 * orZero;
        set.accept("arrivalScale", scale);
      }
      case 6 -> {
        visitorRate = orZero;
        set.accept("classes.c1.arrivalRate", visitorRate);
      }
      case 7 -> {
        visits[i] = i == 0 ? value : orZero;
        set.accept("classes.c1.visits.s" + i, visits[i]);
      }
      case 8 -> {
        int to = random.nextInt(EDITED);
        open[i][to] = orZero / 5;
        set.accept("classes.c0.routing.s" + i + ".s" + to, open[i][to]);
      }
      case 9 -> editClosed(set, value);
      case 10 -> editVariability(set, i, 2 * value);
      default -> editStation(set);
    }
  }

  /** Makes an edit of the kind that re-solves one station. */
  void editStation(BiConsumer<String, Double> set) {
    int i = random.nextInt(EDITED);
    int owner = random.nextInt(classes);
    double value = random.nextDouble(0.001, 0.02);
    String station = "stations.s" + i;
    switch (random.nextInt(4)) {
      case 0 -> {
        servers[i] = 1 + random.nextInt(3);
        set.accept(station + ".servers", (double) servers[i]);
      }
      case 1 -> {
        Arrays.fill(time[i], value);
        set.accept(station + ".serviceTime", value);
      }
      case 2 -> {
        Arrays.fill(time[i], value);
        set.accept(station + ".serviceRate", 1 / value);
      }
      default -> {
        if (new double[] {arrivals[i], visits[i], i == 0 ? 1 : closed[i]}[owner] > 0) {
          time[i][owner] = value;
          set.accept(station + ".serviceTime.c" + owner, time[i][owner]);
        }
      }
    }
  }

  /** Makes one edit through a method that takes an array. */
  void editAll(PreparedSolver prepared) {
    double[] values = random.doubles(stations, 0.001, 0.02).toArray();
    switch (random.nextInt(3)) {
      case 0 -> {
        for (int i = 0; i < stations; i++) {
          Arrays.fill(time[i], values[i]);
        }
        prepared.serviceTimes(values);
      }
      case 1 -> {
        Arrays.setAll(servers, i -> 1 + random.nextInt(2));
        prepared.servers(servers);
      }
      default -> {
        Arrays.setAll(arrivals, i -> i < EDITED && random.nextBoolean() ? 20 * values[i] : 0);
        proportions = arrivals.clone();
        prepared.arrivalRates(0, arrivals);
      }
    }
  }

  private void editVariability(BiConsumer<String, Double> set, int i, double value) {
    if (classes > 2 || stations > EDITED) {
      return;
    }
    if (random.nextBoolean()) {
      Arrays.fill(scv[i], value);
      set.accept("stations.s" + i + ".serviceScv", value);
    } else if (arrivals[i] > 0) {
      arrivalScv[i] = value;
      set.accept("classes.c0.arrivalScv.s" + i, arrivalScv[i]);
    } else {
      Arrays.fill(arrivalScv, value);
      set.accept("classes.c0.arrivalScv", value);
    }
  }

  /** The closed class goes from s0 to one other station and back. */
  private void editClosed(BiConsumer<String, Double> set, double value) {
    if (classes < 3) {
      return;
    }
    population = random.nextInt(5);
    set.accept("classes.c2.population", (double) population);
    thinkTime = value;
    set.accept("classes.c2.thinkTime", thinkTime);
    int next = 1 + random.nextInt(EDITED - 1);
    for (int i = 1; i < EDITED; i++) {
      closed[i] = i == next ? 1 : 0;
      set.accept("classes.c2.routing.s0.s" + i, closed[i]);
      set.accept("classes.c2.routing.s" + i + ".s0", closed[i]);
    }
  }

  Network build() {
    NetworkBuilder builder = Network.builder();
    for (int i = 0; i < stations; i++) {
      int station = i;
      builder.station("s" + i, s -> describe(s, station));
    }
    builder.customerClass("c0", this::describeRouted).customerClass("c1", this::describeVisitor);
    return (classes > 2 ? builder.customerClass("c2", this::describeClosed) : builder).build();
  }

  private void describe(StationBuilder station, int i) {
    station.servers(servers[i]).serviceTime(time[i][0]).serviceScv(scv[i][0]);
    station.discipline(classes > 2 || stations > EDITED ? Discipline.PS : Discipline.FCFS);
    for (int owner = 1; owner < classes; owner++) {
      if (time[i][owner] != time[i][0]) {
        station.serviceTime("c" + owner, time[i][owner]);
      }
    }
  }

  private void describeRouted(ClassBuilder owner) {
    for (int i = 0; i < EDITED; i++) {
      if (i < 2 || arrivals[i] > 0) {
        owner.arrivals("s" + i, arrivals[i] * scale).arrivalScv("s" + i, arrivalScv[i]);
      }
      for (int to = 0; to < EDITED; to++) {
        owner.routing("s" + i, "s" + to, open[i][to]);
      }
    }
  }

  private void describeVisitor(ClassBuilder owner) {
    owner.arrivalRate(visitorRate * scale);
    for (int i = 0; i < stations; i++) {
      if (visits[i] > 0) {
        owner.visits("s" + i, visits[i]);
      }
    }
  }

  private void describeClosed(ClassBuilder owner) {
    owner.population(population).thinkTime(thinkTime).reference("s0");
    for (int i = 1; i < EDITED; i++) {
      owner.routing("s0", "s" + i, closed[i]).routing("s" + i, "s0", closed[i]);
    }
  }
}
