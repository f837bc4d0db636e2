package io.queuenet.qna.internal.twomoment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuenet.internal.Execution;
import io.queuenet.internal.generate.Networks;
import io.queuenet.internal.generate.Shape;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.model.StationBuilder;
import io.queuenet.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class QnaGradientTest {
  private static final int STATIONS = 8;
  private static final List<String> CLASSES = List.of("x", "y", "switched", "route", "visits");

  @ParameterizedTest
  @EnumSource(Variant.class)
  void matchesFiniteDifferencesWithEveryFeature(Variant variant) {
    for (int seed = 0; seed < 3; seed++) {
      FlatNetwork network = randomNetwork(new Random(seed), seed == 0 ? 1 : 0.6 * seed);
      for (int chosen = QnaGradient.OVERALL; chosen < CLASSES.size(); chosen++) {
        check(network, variant, chosen, 1);
      }
    }
  }

  @Test
  void matchesFiniteDifferencesOnLargerShapes() {
    for (Shape shape : List.of(Shape.MESH, Shape.LOOPS, Shape.HUB, Shape.TIERS)) {
      check(Networks.open(shape, 60, 0.02, true, 5), Variant.QNA, QnaGradient.OVERALL, 7);
    }
  }

  @Test
  void matchesFiniteDifferencesWhereSweepsLag() {
    FlatNetwork ring = Networks.open(Shape.LINE, 300, 0, true, 2);
    int[] target = ring.routing().target();
    double[] times = ring.stops().serviceTime();
    for (int stop = 1; stop < times.length; stop++) {
      times[stop] *= 0.02;
    }
    // The line 0, 1, 2, ... is led through its stations from the last to the first.
    for (int stop = 0; stop < target.length; stop++) {
      target[stop] = stop == 0 ? target.length - 1 : stop == 1 ? target.length : stop - 1;
    }
    times[target.length] = 0.9 * times[0];
    check(ring, Variant.QNA, QnaGradient.OVERALL, 50);
  }

  private static void check(FlatNetwork network, Variant variant, int chosen, int stride) {
    QnaGradient gradient =
        QnaGradient.of(FlowSolver.solve(network), variant, chosen, Execution.SERIAL);
    double value = responseTime(network, variant, chosen);
    assertThat(gradient.responseTime()).isCloseTo(value, within(1e-11 * value));
    StopTable stops = network.stops();
    for (int index = 0; index < stops.count(); index += stride) {
      int stop = index;
      FlatClass owner = network.classes().get(stops.classIndex()[stop]);
      if (gradient.result().stopThroughput()[stop] == 0) {
        continue;
      }
      double time = stops.serviceTime()[stop];
      compare(
          gradient.byServiceTime()[stop], variant, chosen, time, h -> changed(network, stop, h, 0));
      if (owner.path() == FlatClass.Path.ROUTING && owner.arrivalRate() > 0) {
        double rate = gradient.result().stopThroughput()[stop] / 10;
        compare(
            gradient.byArrivalRate()[stop],
            variant,
            chosen,
            rate,
            h -> changed(network, stop, 0, h));
      }
    }
    for (int index = 0; index < network.classes().size(); index++) {
      int scaled = index;
      double rate = network.classes().get(index).arrivalRate();
      if (rate > 0) {
        compare(
            gradient.byClassArrivalRate()[index],
            variant,
            chosen,
            rate,
            h -> grown(network, scaled, h));
      }
    }
  }

  /** Differences forwards, to second order, because a rate may be 0. */
  private static void compare(
      double derivative,
      Variant variant,
      int chosen,
      double scale,
      DoubleFunction<FlatNetwork> changed) {
    double step = 1e-5 * scale;
    double base = responseTime(changed.apply(0), variant, chosen);
    double near = responseTime(changed.apply(step), variant, chosen);
    double far = responseTime(changed.apply(2 * step), variant, chosen);
    double expected = (4 * near - 3 * base - far) / (2 * step);
    assertThat(derivative)
        .isCloseTo(expected, within(1e-6 * Math.abs(expected) + 1e-7 * base / scale));
  }

  private static double responseTime(FlatNetwork network, Variant variant, int chosen) {
    Result result = Qna.solve(FlowSolver.solve(network), variant, Execution.SERIAL);
    if (chosen != QnaGradient.OVERALL) {
      return result.classes().get(chosen).responseTime();
    }
    double time = 0;
    double rate = 0;
    for (int index = 0; index < network.classes().size(); index++) {
      double arrivals = network.classes().get(index).arrivalRate();
      time += arrivals * result.classes().get(index).responseTime();
      rate += arrivals;
    }
    return time / rate;
  }

  private static FlatNetwork changed(FlatNetwork network, int stop, double time, double rate) {
    double[] times = network.stops().serviceTime().clone();
    double[] rates = network.stops().arrivalRate().clone();
    times[stop] += time;
    rates[stop] += rate;
    return copy(network, times, rates, network.stops().classIndex()[stop], rate);
  }

  private static FlatNetwork grown(FlatNetwork network, int classIndex, double more) {
    FlatClass owner = network.classes().get(classIndex);
    double[] rates = network.stops().arrivalRate().clone();
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      rates[stop] *= 1 + more / owner.arrivalRate();
    }
    return copy(network, network.stops().serviceTime(), rates, classIndex, more);
  }

  private static FlatNetwork copy(
      FlatNetwork n, double[] times, double[] rates, int classIndex, double more) {
    StopTable stops = n.stops().with(Attribute.SERVICE_TIME, times).with(Attribute.ARRIVALS, rates);
    FlatClass c = n.classes().get(classIndex);
    List<FlatClass> classes = new ArrayList<>(n.classes());
    classes.set(classIndex, c.with(Attribute.ARRIVAL_RATE, c.arrivalRate() + more));
    return n.with(n.stations(), classes, stops, n.unusedService());
  }

  private static FlatNetwork randomNetwork(Random random, double multiplier) {
    NetworkBuilder builder = Network.builder();
    for (int index = 0; index < STATIONS; index++) {
      int kind = index;
      builder.station("s" + index, s -> setUp(s, kind, random, multiplier));
    }
    for (String name : CLASSES.subList(0, 3)) {
      builder.customerClass(
          name,
          c -> {
            for (int from = 0; from < STATIONS; from++) {
              if (!name.equals("switched") && from % 3 == 0) {
                c.arrivals("s" + from, random.nextDouble(0.05, 0.2));
                c.arrivalScv("s" + from, random.nextDouble(0, name.equals("x") ? 0.5 : 3));
              }
              c.routing("s" + from, "s" + (from + 1) % STATIONS, random.nextDouble(0.2, 0.4));
              c.routing("s" + from, "s" + (from + 2 * random.nextInt(2)) % STATIONS, 0.2);
              String other = CLASSES.get((CLASSES.indexOf(name) + 1) % 3);
              c.switches("s" + from, "s" + random.nextInt(STATIONS), other, 0.1);
            }
          });
    }
    builder.customerClass(
        "route", c -> c.arrivalRate(0.2).arrivalScv(0.1).route("s1", "s0", "s0", "s2", "s1", "s4"));
    builder.customerClass(
        "visits", c -> c.arrivalRate(0.1).arrivalScv(2).visits("s0", 2).visits("s3", 0.5));
    return FlatNetwork.of(builder.build());
  }

  private static void setUp(StationBuilder station, int kind, Random random, double multiplier) {
    for (String name : CLASSES) {
      station.serviceTime(name, random.nextDouble(0.3, 0.6));
      station.serviceScv(name, random.nextDouble(0, kind % 2 == 0 ? 0.3 : 4));
    }
    switch (kind) {
      case 1 -> station.servers(2);
      case 2 -> station.discipline(Discipline.PS);
      case 3 -> station.speedup(1, 1.5, 1.8);
      case 4 -> station.servers(Network.INFINITE_SERVERS);
      case 5 -> station.variabilityFactor(1.7);
      case 6 -> station.flowMultiplier(multiplier);
      case 7 -> station.discipline(Discipline.LCFS_PR).speedup(0.3, 2);
      default -> station.servers(1);
    }
  }
}
