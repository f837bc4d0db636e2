package io.queuenet.queue;

import static io.queuenet.queue.Queues.assertNear;
import static io.queuenet.queue.Queues.letter;
import static io.queuenet.queue.Queues.queue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.TooLargeException;
import io.queuenet.error.UnstableException;
import io.queuenet.result.TimeDistribution;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Disciplines together with batches, classes and patience. */
class CombinedFeaturesTest {
  private static final int QUEUES_EACH = 4;
  private static final int CUSTOMERS = 40_000;
  private static final int STRETCHES = 20;

  @ParameterizedTest
  @ValueSource(
      strings = {"FCFS", "LCFS", "SIRO", "LCFS-PR", "PS", "PRIO", "PRIO-PR", "SEPT", "SPT", "SRPT"})
  void whateverIsCalledExactMatchesASimulation(String order) {
    SplittableRandom random = new SplittableRandom(order.hashCode());
    SoftAssertions softly = new SoftAssertions();
    for (int compared = 0; compared < QUEUES_EACH; ) {
      Simulation run = new Simulation();
      Simulation.Source[] sources = draw(run, order, random);
      SingleQueue queue;
      QueueResult result;
      try {
        queue = describe(run, sources);
        result = queue.solve();
      } catch (InvalidModelException refused) {
        assertThat(refused.getMessage()).doesNotEndWith("nearest is " + notation(run, sources));
        assertThat(refused.getMessage()).doesNotEndWith("nearest is the same queue");
        continue;
      } catch (TooLargeException tooLarge) {
        continue;
      }
      if (result.exact()) {
        compared++;
        String name =
            "%s %s, batches of %d %s, abandonment %s"
                .formatted(
                    queue,
                    Arrays.toString(sources),
                    run.serviceBatch,
                    run.fullBatches ? "full" : "at most",
                    run.abandonmentRate);
        compare(softly, name, result, run.run(CUSTOMERS, sources));
      }
    }
    softly.assertAll();
  }

  private static Simulation.Source[] draw(Simulation run, String order, SplittableRandom random) {
    run.order = order;
    run.servers = (int) pick(random, 1, 1, 2, 3);
    run.capacity = random.nextInt(3) == 0 ? run.servers + random.nextInt(7) : Integer.MAX_VALUE;
    run.serviceBatch = order.matches("SR?PT") ? 1 : (int) pick(random, 1, 1, 1, 2, 4);
    run.fullBatches = run.serviceBatch > 1 && random.nextBoolean();
    run.abandonmentRate = pick(random, 0, 0, 0.3, 2);
    int batch = (int) pick(random, 1, 1, 1, 3);
    double arrivalScv = pick(random, 1, 1, 1, 1, 0, 0.5, 2);
    Simulation.Source[] sources = new Simulation.Source[(int) pick(random, 1, 1, 2, 3)];
    double load = random.nextDouble(0.3, 0.65) * run.servers * run.serviceBatch;
    for (int i = 0; i < sources.length; i++) {
      double time = pick(random, 1, 1, 2);
      double rate = load / (time * batch * sources.length);
      sources[i] =
          new Simulation.Source(rate, arrivalScv, time, pick(random, 1, 1, 1, 0, 0.5, 2), batch);
    }
    return sources;
  }

  private static double pick(SplittableRandom random, double... values) {
    return values[random.nextInt(values.length)];
  }

  private static String notation(Simulation run, Simulation.Source[] sources) {
    return letter(sources[0].arrivalScv())
        + "/"
        + (sources.length > 1 ? "G" : letter(sources[0].serviceScv()))
        + "/"
        + run.servers
        + (run.capacity == Integer.MAX_VALUE ? "" : "/" + run.capacity)
        + (run.order.equals("FCFS") ? "" : "/" + run.order);
  }

  private static SingleQueue describe(Simulation run, Simulation.Source[] sources) {
    Simulation.Source first = sources[0];
    SingleQueue.Builder queue =
        SingleQueue.builder(notation(run, sources))
            .arrivalScv(first.arrivalScv())
            .arrivalBatch(first.batch())
            .serviceBatch(run.serviceBatch)
            .fullBatches(run.fullBatches)
            .abandonmentRate(run.abandonmentRate);
    if (sources.length == 1) {
      queue.arrivalRate(first.rate()).serviceTime(first.time()).serviceScv(first.serviceScv());
    } else {
      for (int i = 0; i < sources.length; i++) {
        queue.customerClass("c" + i, sources[i].rate(), sources[i].time(), sources[i].serviceScv());
      }
    }
    return queue.build();
  }

  private static void compare(
      SoftAssertions softly, String name, QueueResult result, Simulation run) {
    softly
        .assertThat(result.blockingProbability())
        .as("blocking of " + name)
        .isCloseTo(run.lost / run.arrivals, within(0.015));
    List<QueueResult> classes =
        result.classes().isEmpty() ? List.of(result) : List.copyOf(result.classes().values());
    boolean startsAll = run.order.equals("PS") || run.order.equals("LCFS-PR");
    if (startsAll && !run.fullBatches && run.serviceBatch == 1) {
      softly
          .assertThat(result.waitProbability())
          .as("all busy at " + name)
          .isCloseTo(run.foundAllBusy / (run.arrivals - run.lost), within(0.025));
    }
    for (int i = 0; i < classes.size(); i++) {
      QueueResult one = classes.get(i);
      Check check = new Check(softly, "class " + i + " of " + name);
      double admitted = 1 - one.blockingProbability();
      DoubleArrayList starts = run.starts.get(i);
      check.mean("wait", one.waitingTime(), run.waits.get(i).toDoubleArray());
      check.mean("response", one.responseTime(), run.responses.get(i).toDoubleArray());
      check.tail("abandonment", one.abandonmentProbability() / admitted, run.undone.get(i), 0);
      if (!startsAll) {
        check.tail("wait probability", one.waitProbability(), starts, 0);
      }
      if (one.waitingTimeDistribution().filter(TimeDistribution::exact).isPresent()) {
        check.shape("wait", one.waitingTimeDistribution().orElseThrow(), run.waits.get(i));
        check.shape("response", one.responseTimeDistribution().orElseThrow(), run.responses.get(i));
        check.tail("service level", 1 - one.serviceLevel(0.7) / admitted, starts, 0.7);
      }
    }
    if (classes.size() > 1 && result.responseTimeDistribution().isPresent()) {
      double longer =
          (double) run.responses.stream().flatMap(List::stream).filter(time -> time > 2.3).count();
      softly
          .assertThat(result.responseTimeDistribution().orElseThrow().probabilityAbove(2.3))
          .as("pooled response of " + name)
          .isCloseTo(longer / (run.arrivals - run.lost), within(0.025));
    }
  }

  /** Compares figures with samples, to five standard errors by batch means. */
  private record Check(SoftAssertions softly, String name) {
    void mean(String figure, double expected, double[] sample) {
      int length = sample.length / STRETCHES;
      double sum = 0;
      double squares = 0;
      for (int stretch = 0; stretch < STRETCHES; stretch++) {
        double mean =
            Arrays.stream(sample, stretch * length, (stretch + 1) * length).sum() / length;
        sum += mean / STRETCHES;
        squares += mean * mean / STRETCHES;
      }
      double error = Math.sqrt(Math.max(0, squares - sum * sum) / (STRETCHES - 1));
      softly
          .assertThat(expected)
          .as(figure + " of " + name)
          .isCloseTo(sum, within(5 * error + 1e-3));
    }

    void tail(String figure, double expected, DoubleArrayList times, double time) {
      mean(figure, expected, times.doubleStream().map(t -> t > time + 1e-7 ? 1 : 0).toArray());
    }

    void shape(String figure, TimeDistribution known, DoubleArrayList times) {
      for (double time : new double[] {0.6, 2.7}) {
        tail(figure + " above " + time, known.probabilityAbove(time), times, time);
      }
      double spread = Math.sqrt(known.variance());
      if (spread > 0 && known.probabilityAbove(0) > 0.1) {
        double[] deviations =
            times.doubleStream().map(time -> Math.pow((time - known.mean()) / spread, 2)).toArray();
        mean("relative variance of the " + figure, 1, deviations);
      }
    }
  }

  @Test
  void classesThatTieUnderSeptGoInOrderOfArrival() {
    // Cobham: the residual work is 0.7, the load ahead 0.2, and 0.8 with the tied classes.
    QueueResult single =
        SingleQueue.builder("M/M/1/SEPT")
            .customerClass("a", 0.3, 1)
            .customerClass("short", 0.4, 0.5)
            .customerClass("b", 0.3, 1)
            .build()
            .solve();
    QueueResult pool =
        SingleQueue.builder("M/M/2/SEPT")
            .customerClass("a", 0.5, 1)
            .customerClass("b", 0.5, 1)
            .build()
            .solve();
    for (String name : List.of("a", "b")) {
      assertNear(single.classes().get(name).waitingTime(), 0.7 / (0.8 * 0.2), 1e-12);
      assertNear(pool.classes().get(name).waitingTime(), 1 / 3.0, 1e-12);
    }
  }

  @Test
  void underSrptOnlyThoseWhoCannotPreemptWait() {
    // The rate times the mean of the shorter of two services.
    assertNear(Queues.solve("M/M/1/SRPT", 0.5, 1).waitProbability(), 0.25, 1e-11);
    assertNear(Queues.solve("M/E2/1/SRPT", 0.5, 1).waitProbability(), 0.5 * 0.625, 1e-11);
  }

  @ParameterizedTest
  @ValueSource(strings = {"FCFS", "LCFS", "SIRO"})
  void theOrderDecidesWhoIsLeftOutOfAFullBatch(String order) {
    Simulation run = new Simulation();
    run.order = order;
    run.serviceBatch = 4;
    run.fullBatches = true;
    Simulation.Source[] sources = {new Simulation.Source(0.3, 1, 1, 1, 3)};
    SoftAssertions.assertSoftly(
        softly ->
            compare(softly, order, describe(run, sources).solve(), run.run(CUSTOMERS, sources)));
  }

  @ParameterizedTest
  @CsvSource({
    // notation, rate, time, arrival batch, service batch, customers
    "D/D/1, 0.0002777777777777778, 3600, 1, 1, 1",
    "D/D/3, 10, 0.3, 1, 1, 3",
    "D/D/3/3, 10, 0.3, 1, 1, 3",
    "D/D/4, 0.5, 2, 4, 1, 4",
    "D/D/1, 1, 1, 5, 5, 5"
  })
  void nobodyWaitsAtClockworkEvenAtFullLoad(
      String notation, double rate, double time, int arriving, int served, int customers) {
    QueueResult result =
        queue(notation, rate, time).arrivalBatch(arriving).serviceBatch(served).build().solve();
    assertThat(result.exact()).isTrue();
    assertThat(result.waitingTime()).isZero();
    assertNear(result.utilization(), 1, 1e-15);
    assertNear(result.customers(), customers, 1e-15);
    assertNear(result.states().orElseThrow().probability(customers), 1, 1e-15);
    assertThat(result.responseTimeDistribution().orElseThrow().percentile(99)).isEqualTo(time);
  }

  @Test
  void anythingRandomAtFullLoadIsOverloaded() {
    for (String notation : List.of("D/M/1", "M/D/1", "E9999/D/1")) {
      assertThatThrownBy(() -> Queues.solve(notation, 1, 1)).isInstanceOf(UnstableException.class);
    }
    assertThatThrownBy(() -> Queues.solve("D/D/1", 1 + 1e-14, 1))
        .isInstanceOf(UnstableException.class);
    assertThatThrownBy(() -> Queues.solve("D/D/1", 2, 1)).hasMessageContaining("least 2 servers");
  }
}
