package io.queuenet.planner;

import io.queuenet.model.Balancing;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.model.StationBuilder;
import io.queuenet.model.WhenFull;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;

/**
 * A model with every attribute, kept as plain values by path and built by the public builders
 * alone. A choice is the index of its constant.
 */
final class SystemModel {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final List<String> CLASSES = List.of("web", "batch");
  private static final List<String> PLAIN_STATIONS = List.of("app", "disk", "spare");

  /** By path, the values that an edit may give it. */
  static final Map<String, double[]> CHOICES = new LinkedHashMap<>();

  private final Map<String, Double> values = new LinkedHashMap<>();

  static {
    for (String station : PLAIN_STATIONS) {
      String at = "stations." + station + ".";
      offer(at + "serviceTime", 0.125, 0.25);
      offer(at + "serviceRate", 4, 8);
      offer(at + "serviceScv", 1, 2);
      offer(at + "patience", 5, INF);
      offer(at + "whenFull", 0, 1, 2);
      offer(at + "servers", 1, 2, 3);
      offer(at + "capacity", 2, 9, INF);
      offer(at + "discipline", 0, 1, 2, 3, 4);
      offer(at + "replicas", 1, 3);
      offer(at + "balancing", 0, 1, 2);
    }
    for (String owner : CLASSES) {
      offer("stations.app.serviceTime." + owner, 0.125, 0.5);
      offer("stations.app.patience." + owner, 3, INF);
      offer("stations.app.whenFull." + owner, 0, 1);
      offer("classes." + owner + ".priority", -1, 0, 2);
    }
    offer("stations.app.serviceBatch", 1, 1, 3);
    offer("stations.app.fullBatches", 0, 1);
    offer("stations.app.cost", 1, 7);
    offer("stations.app.variabilityFactor", 0.5, 2);
    offer("stations.app.flowMultiplier", 1, 1, 1, 2);
    offer("stations.mill.breakdowns.timeToFailure", 50, 80);
    offer("stations.mill.breakdowns.repairTime", 1, 2);
    offer("stations.mill.breakdowns.repairScv", 1, 0);
    offer("stations.mill.setup.time", 0.5, 1);
    offer("stations.mill.setup.scv", 1, 3);
    offer("stations.mill.setup.every", 1, 10);
    offer("stations.bus.speedup.2", 1.5, 1.75);
    offer("classes.web.arrivals.page", 1, 2);
    offer("classes.web.arrivals.disk", 0, 0.5);
    offer("classes.web.arrivalScv", 1, 3);
    offer("classes.web.routing.page.app", 0.25, 0.75);
    offer("classes.web.routing.page.lookup", 0, 0.5);
    offer("classes.web.balancing.page", 0, 1, 2);
    offer("classes.batch.population", 0, 4);
    offer("classes.batch.thinkTime", 0, 1, 2);
    offer("classes.batch.visits.bulk", 0, 2);
    offer("classes.batch.visits.mill", 0, 1);
    offer("classes.batch.visits.fetch", 0, 3);
    offer("operations.render.serviceTime", 0.125, 0.25);
    offer("operations.render.serviceScv", 0, 4);
    offer("operations.fetch.waitFor", 0, 1, 2, 3);
    offer("operations.fetch.choose", 1, 2, 3);
    offer("operations.bulk.visits.mill", 0, 1, 2);
    offer("operations.bulk.visits.spare", 0, 1);
    offer("operations.bulk.visits.lookup", 0, 4);
    offer("operations.lookup.routing.disk.bus", 0.25, 0.5, 0.75);
    offer("operations.lookup.routing.disk.spare", 0, 0.5);
    offer("operations.lookup.routing.disk.page", 0, 0, 0.125);
    offer("operations.lookup.balancing.disk", 0, 2);
    offer("resources.threads.units", 2, 5, 20);
    offer("resources.threads.capacity", 10, INF);
    offer("resources.threads.cost", 0, 3);
  }

  private static void offer(String path, double... choices) {
    CHOICES.put(path, choices);
  }

  SystemModel() {
    PLAIN_STATIONS.forEach(station -> values.put("stations." + station + ".serviceTime", 0.125));
    values.put("classes.web.arrivals.page", 1.0);
    values.put("classes.web.routing.page.app", 0.25);
    values.put("classes.batch.visits.bulk", 1.0);
    values.put("operations.bulk.visits.mill", 1.0);
    values.put("operations.lookup.routing.disk.bus", 0.5);
  }

  SystemModel(SystemModel other) {
    values.putAll(other.values);
  }

  /** Makes a random edit, which may leave the model invalid, and passes it on. */
  void edit(Random random, BiConsumer<String, Double> listener) {
    String path = new ArrayList<>(CHOICES.keySet()).get(random.nextInt(CHOICES.size()));
    double value = CHOICES.get(path)[random.nextInt(CHOICES.get(path).length)];
    listener.accept(path, value);
    if (value == 0 && path.startsWith("classes.batch.visits.") && !values.containsKey(path)) {
      return; // The builders would count a visit of 0 among the places where customers can be lost.
    }
    String key = path.replace("serviceRate", "serviceTime");
    values.keySet().removeIf(byClass -> byClass.startsWith(key + "."));
    values.put(key, key.equals(path) ? value : 1 / value);
  }

  private double get(String path, double otherwise) {
    return values.getOrDefault(path, otherwise);
  }

  private void given(String path, DoubleConsumer setter) {
    if (values.containsKey(path)) {
      setter.accept(values.get(path));
    }
  }

  private void each(String prefix, BiConsumer<String, Double> setter) {
    values.forEach(
        (path, value) -> {
          if (path.startsWith(prefix)) {
            setter.accept(path.substring(prefix.length()), value);
          }
        });
  }

  private static Balancing policy(double index) {
    return Balancing.values()[(int) index];
  }

  Network build() {
    NetworkBuilder builder = Network.builder();
    PLAIN_STATIONS.forEach(name -> builder.station(name, s -> fill(s, "stations." + name + ".")));
    String mill = "stations.mill.";
    return builder
        .station(
            "mill",
            s ->
                s.serviceTime(0.25)
                    .breakdowns(
                        get(mill + "breakdowns.timeToFailure", 50),
                        get(mill + "breakdowns.repairTime", 1),
                        get(mill + "breakdowns.repairScv", 1))
                    .setup(
                        get(mill + "setup.time", 1),
                        get(mill + "setup.scv", 1),
                        get(mill + "setup.every", 1)))
        .station("bus", s -> s.serviceTime(0.25).speedup(1, get("stations.bus.speedup.2", 1.5), 2))
        .resource(
            "threads",
            r ->
                r.units((int) get("resources.threads.units", 5))
                    .capacity((int) get("resources.threads.capacity", INF))
                    .cost(get("resources.threads.cost", 1)))
        .operation("page", o -> o.hold("threads").route("app", "fetch", "render"))
        .operation(
            "fetch",
            o -> {
              o.parallel("disk", "disk", "lookup");
              given("operations.fetch.waitFor", count -> o.waitFor((int) count));
              given("operations.fetch.choose", count -> o.choose((int) count));
            })
        .operation(
            "render",
            o -> {
              o.station("app");
              given("operations.render.serviceTime", o::serviceTime);
              given("operations.render.serviceScv", o::serviceScv);
            })
        .operation(
            "lookup",
            o -> {
              o.entry("disk");
              each(
                  "operations.lookup.routing.disk.", (to, chance) -> o.routing("disk", to, chance));
              given(
                  "operations.lookup.balancing.disk", index -> o.balancing("disk", policy(index)));
            })
        .operation("bulk", o -> each("operations.bulk.visits.", o::visits))
        .customerClass(
            "web",
            c -> {
              c.priority((int) get("classes.web.priority", 0))
                  .arrivalScv(get("classes.web.arrivalScv", 1));
              each("classes.web.arrivals.", c::arrivals);
              each("classes.web.routing.page.", (to, chance) -> c.routing("page", to, chance));
              given("classes.web.balancing.page", index -> c.balancing("page", policy(index)));
            })
        .customerClass(
            "batch",
            c -> {
              c.population((int) get("classes.batch.population", 4))
                  .thinkTime(get("classes.batch.thinkTime", 1))
                  .priority((int) get("classes.batch.priority", 0))
                  .visits("app", 1);
              each("classes.batch.visits.", c::visits);
            })
        .build();
  }

  private void fill(StationBuilder station, String at) {
    given(at + "serviceTime", station::serviceTime);
    each(at + "serviceTime.", station::serviceTime);
    given(at + "serviceScv", station::serviceScv);
    given(at + "patience", station::patience);
    each(at + "patience.", station::patience);
    given(at + "whenFull", index -> station.whenFull(WhenFull.values()[(int) index]));
    each(
        at + "whenFull.",
        (name, index) -> station.whenFull(name, WhenFull.values()[index.intValue()]));
    given(at + "servers", count -> station.servers((int) count));
    given(at + "capacity", count -> station.capacity((int) count));
    given(at + "discipline", index -> station.discipline(Discipline.values()[(int) index]));
    given(at + "replicas", count -> station.replicas((int) count));
    given(at + "balancing", index -> station.balancing(policy(index)));
    given(at + "serviceBatch", count -> station.serviceBatch((int) count));
    given(at + "fullBatches", flag -> station.fullBatches(flag == 1));
    given(at + "cost", station::cost);
    given(at + "variabilityFactor", station::variabilityFactor);
    given(at + "flowMultiplier", station::flowMultiplier);
  }
}
