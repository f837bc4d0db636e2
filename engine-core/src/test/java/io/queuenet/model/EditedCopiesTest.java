package io.queuenet.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Edits through {@link Network#toBuilder}, against plain arrays that take the same edits. */
class EditedCopiesTest {
  private static final List<String> STATIONS = List.of("a", "b", "c");
  private static final List<String> CLASSES = List.of("x", "y");

  /** Each array is by class and then by station. */
  private static final class Ledger {
    final double[][] time = {{1, 1, 1}, {1, 1, 1}};
    final double[][] arrivals = {{1, 1, 1}, {1, 1, 1}};
    final double[][] arrivalScv = {{1, 1, 1}, {1, 1, 1}};
    final double[][][] routing = new double[2][3][3];

    Consumer<NetworkBuilder> edit(Random random) {
      int owner = random.nextInt(2);
      int at = random.nextInt(3);
      int to = random.nextInt(3);
      String station = STATIONS.get(at);
      String name = CLASSES.get(owner);
      double value = 0.1 + random.nextDouble();
      switch (random.nextInt(6)) {
        case 0 -> {
          time[0][at] = value;
          time[1][at] = value;
          return b -> b.station(station, s -> s.serviceTime(value));
        }
        case 1 -> {
          time[owner][at] = value;
          return b -> b.station(station, s -> s.serviceTime(name, value));
        }
        case 2 -> {
          arrivals[owner][at] = value;
          return b -> b.customerClass(name, c -> c.arrivals(station, value));
        }
        case 3 -> {
          arrivalScv[owner] = new double[] {value, value, value};
          return b -> b.customerClass(name, c -> c.arrivalScv(value));
        }
        case 4 -> {
          arrivalScv[owner][at] = value;
          return b -> b.customerClass(name, c -> c.arrivalScv(station, value));
        }
        default -> {
          double probability = random.nextBoolean() ? 0 : value / 4;
          routing[owner][at][to] = probability;
          return b -> b.customerClass(name, c -> c.routing(station, STATIONS.get(to), probability));
        }
      }
    }
  }

  private static Network start() {
    NetworkBuilder builder = Network.builder();
    STATIONS.forEach(name -> builder.station(name, s -> s.serviceTime(1)));
    CLASSES.forEach(
        name -> builder.customerClass(name, c -> STATIONS.forEach(at -> c.arrivals(at, 1))));
    return builder.build();
  }

  @Test
  void theLastEditCountsWhereverTheBuildsFall() {
    for (int seed = 0; seed < 500; seed++) {
      Random random = new Random(seed);
      Ledger ledger = new Ledger();
      NetworkBuilder builder = start().toBuilder();
      for (int step = 0; step < 20; step++) {
        ledger.edit(random).accept(builder);
        builder = random.nextInt(5) == 0 ? builder.build().toBuilder() : builder;
      }
      Network network = builder.build();
      for (int owner = 0; owner < 2; owner++) {
        ClassSettings got = network.customerClass(owner);
        assertThat(got.serviceTimes()).as("seed %d", seed).isEqualTo(ledger.time[owner]);
        assertThat(got.arrivalRates()).as("seed %d", seed).isEqualTo(ledger.arrivals[owner]);
        for (int at = 0; at < 3; at++) {
          assertThat(got.arrivalScv(STATIONS.get(at))).isEqualTo(ledger.arrivalScv[owner][at]);
          Map<String, Double> row = got.routing(STATIONS.get(at));
          assertThat(STATIONS.stream().mapToDouble(to -> row.getOrDefault(to, 0.0)).toArray())
              .isEqualTo(ledger.routing[owner][at]);
        }
      }
    }
  }

  @Test
  void oneBuilderServesALoopOverWhatItAdded() {
    NetworkBuilder builder = start().toBuilder();
    List<Network> copies = new ArrayList<>();
    for (int servers : new int[] {2, 3}) {
      builder.station("new", s -> s.serviceTime(1).servers(servers));
      copies.add(builder.customerClass("z", c -> c.arrivalRate(servers).route("new")).build());
    }
    assertThat(copies.get(1).station("new").servers()).isEqualTo(3);
    assertThat(copies.get(1).customerClass("z").arrivalRate()).isEqualTo(3);
    assertThat(copies.get(1).warnings()).isEmpty();
  }

  @Test
  void aSettingCanBeTakenAway() {
    Network worn =
        start().toBuilder().station("a", s -> s.setup(1, 0, 10).breakdowns(9, 1)).build();
    assertThat(worn.toBuilder().station("a", s -> s.setup(2)).build().station("a").setupEvery())
        .isEqualTo(1);
    StationSettings renewed =
        worn.toBuilder().station("a", s -> s.clear().serviceTime(3)).build().station("a");
    assertThat(renewed.timeToFailure()).isEmpty();
    assertThat(renewed.serviceTime("x")).hasValue(3);
  }

  @Test
  void aBalancedRowThatIsSwitchedOffCanStillBeCopied() {
    Network off =
        start().toBuilder()
            .customerClass("x", c -> c.routing("a", "b", 0).balancing("a", Balancing.ROUND_ROBIN))
            .build();
    assertThat(off.toBuilder().build().customerClass("x").balancing("a"))
        .isEqualTo(Balancing.ROUND_ROBIN);
  }

  @Test
  void aRouteKeepsTheVariabilityOfTheArrivalsItReplaces() {
    Network bursty =
        Network.builder()
            .station("a", s -> s.serviceTime(1))
            .customerClass("x", c -> c.arrivals("a", 0.5).arrivalScv("a", 4))
            .build();
    ClassSettings routed =
        bursty.toBuilder().customerClass("x", c -> c.route("a", "a")).build().customerClass("x");
    assertThat(routed.arrivalScv()).isEqualTo(4);
    assertThat(routed.arrivalRate()).isEqualTo(0.5);
  }
}
