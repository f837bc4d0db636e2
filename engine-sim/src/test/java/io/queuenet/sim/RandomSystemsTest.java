package io.queuenet.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.UnstableException;
import io.queuenet.model.Balancing;
import io.queuenet.model.ClassBuilder;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.model.OperationBuilder;
import io.queuenet.model.StationBuilder;
import io.queuenet.model.WhenFull;
import io.queuenet.result.ClassResult;
import io.queuenet.result.ResourceResult;
import io.queuenet.result.Result;
import io.queuenet.result.StationResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Whatever features meet, no customer, unit or work appears or vanishes. */
class RandomSystemsTest {
  private static final int MODELS = 60;
  private static final double RATE = 0.2;
  private static final double THINK_TIME = 10;
  private static final int POPULATION = 4;

  private final List<String> nodes = new ArrayList<>();
  private final boolean[] simple = new boolean[4];
  private Random random;

  @Test
  void everythingIsAccountedFor() {
    int checked = 0;
    for (int seed = 0; seed < MODELS; seed++) {
      random = new Random(7919L * seed);
      try {
        SimulationResult run = Simulator.builder().events(100_000).build().simulate(system());
        if (run.estimate().warnings().stream().noneMatch(text -> text.contains("for longer"))) {
          check(run.estimate(), "seed " + seed);
          checked++;
        }
      } catch (UnstableException refusal) {
        assertThat(refusal.getMessage()).containsAnyOf("deadlocks", "overloaded");
      } catch (InvalidModelException refusal) {
        assertThat(refusal.getMessage()).contains("no clear meaning");
      }
    }
    assertThat(checked).isGreaterThan(MODELS / 3);
  }

  private void check(Result result, String label) {
    ClassResult open = result.customerClass("open");
    assertClose(open.throughput() / (1 - open.lossProbability()), RATE, label);
    if (open.lossProbability() == 0) {
      assertClose(
          open.customers() + result.customerClass("later").customers(),
          RATE * open.responseTime(),
          label);
    }
    ClassResult closed = result.customerClass("closed");
    double thinking = THINK_TIME * closed.throughput() / (1 - closed.lossProbability());
    assertClose(closed.customers() + thinking, POPULATION, label);
    for (int index = 0; index < simple.length; index++) {
      StationResult station = result.stations().get(index);
      double idle = station.blockedServers() + station.repairingServers() + station.setupServers();
      if (simple[index] && station.abandonmentProbability() == 0 && station.throughput() > 0.05) {
        assertClose(station.busyServers() - idle, 0.5 * station.throughput(), label);
        assertClose(station.customers(), station.busyServers() + station.waiting(), label);
      }
    }
    for (ResourceResult resource : result.resources()) {
      assertThat(resource.busyUnits()).as(label).isBetween(0.0, resource.units() + 1e-9);
    }
  }

  private static void assertClose(double actual, double expected, String label) {
    assertThat(actual).as(label).isCloseTo(expected, within(0.08 * expected));
  }

  private Network system() {
    NetworkBuilder builder = Network.builder();
    nodes.clear();
    for (int index = 0; index < simple.length; index++) {
      int at = index;
      nodes.add("s" + index);
      builder.station("s" + index, s -> simple[at] = station(s));
    }
    builder.resource("region", r -> r.units(3).stations(node(), node()).capacity(limit(5)));
    for (int index = 0; index < 4; index++) {
      String resource = "r" + index;
      builder.resource(resource, r -> r.units(1 + random.nextInt(4)).capacity(limit(5)));
      builder.operation("o" + index, o -> body(random.nextBoolean() ? o.hold(resource) : o));
      nodes.add("o" + index);
    }
    return builder
        .customerClass("open", this::openPath)
        .customerClass("later", c -> c.priority(2))
        .customerClass(
            "closed",
            c -> c.population(POPULATION).thinkTime(THINK_TIME).priority(1).route(node(), node()))
        .build();
  }

  private void openPath(ClassBuilder open) {
    String first = node();
    open.arrivals(first, RATE).switches(first, node(), "later", 0.4).routing(first, node(), 0.4);
    open.balancing(first, any(Balancing.values()));
  }

  /** Tells whether each customer takes one server at full speed. */
  private boolean station(StationBuilder station) {
    Discipline discipline = any(Discipline.values());
    int servers = 1 + random.nextInt(2);
    station.serviceTime(0.5).serviceScv(random.nextInt(3)).servers(servers).discipline(discipline);
    station.replicas(1 + random.nextInt(2)).balancing(any(Balancing.values()));
    station.capacity(limit(servers + random.nextInt(3) + 1)).whenFull(any(WhenFull.values()));
    if (discipline != Discipline.PS && random.nextInt(3) == 0) {
      station.patience(2);
    }
    if (discipline != Discipline.FCFS && discipline != Discipline.PRIORITY) {
      return true;
    }
    int batch = 1 + random.nextInt(2);
    station.breakdowns(3, 0.5).setup(0.2, 0.5, 2).serviceBatch(batch);
    station.fullBatches(random.nextBoolean());
    return batch == 1;
  }

  private void body(OperationBuilder operation) {
    String first = node();
    switch (random.nextInt(5)) {
      case 0 -> operation.route(first, node());
      case 1 -> operation.visits(first, 0.5 + random.nextInt(2));
      case 2 -> operation.entry(first).routing(first, node(), 0.4);
      case 3 -> operation.parallel(first, node(), node()).choose(2).waitFor(random.nextInt(3));
      default -> operation.parallel(first, node());
    }
  }

  private int limit(int most) {
    return random.nextBoolean() ? most : Network.UNLIMITED;
  }

  private String node() {
    return nodes.get(random.nextInt(nodes.size()));
  }

  private <T> T any(T[] values) {
    return values[random.nextInt(values.length)];
  }
}
