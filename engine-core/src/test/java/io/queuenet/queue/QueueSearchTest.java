package io.queuenet.queue;

import static io.queuenet.queue.Queues.assertNear;
import static io.queuenet.queue.Queues.queue;
import static org.assertj.core.api.Assertions.assertThat;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.UnreachableTargetException;
import io.queuenet.error.UnstableException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** The searches against enumeration, with targets that some drawn queue just meets. */
class QueueSearchTest {
  private static final int ROUNDS = 250;

  private static final class Targets {
    final List<QueueTarget> all = new ArrayList<>();
    Predicate<QueueResult> met = result -> true;

    Targets(QueueResult witness, SplittableRandom random) {
      for (int count = 1 + random.nextInt(2); count > 0; count--) {
        switch (random.nextInt(5)) {
          case 0 -> add(witness, QueueResult::waitingTime, QueueTarget::maxWaitingTime);
          case 1 -> add(witness, QueueResult::responseTime, QueueTarget::maxResponseTime);
          case 2 -> add(witness, QueueResult::waitProbability, QueueTarget::maxWaitProbability);
          case 3 -> add(witness, QueueResult::blockingProbability, QueueTarget::maxBlocking);
          default -> add(witness, QueueResult::abandonmentProbability, QueueTarget::maxAbandonment);
        }
      }
    }

    private void add(
        QueueResult witness,
        ToDoubleFunction<QueueResult> figure,
        DoubleFunction<QueueTarget> target) {
      double bound = 1.00001 * worst(witness, figure);
      if (bound > 1e-9 && bound < 1) {
        all.add(target.apply(bound));
        met = met.and(result -> worst(result, figure) <= bound);
      }
    }

    private static double worst(QueueResult result, ToDoubleFunction<QueueResult> figure) {
      return Stream.concat(Stream.of(result), result.classes().values().stream())
          .mapToDouble(figure)
          .max()
          .orElseThrow();
    }

    QueueTarget[] array() {
      return all.toArray(QueueTarget[]::new);
    }
  }

  /** Returns a queue as a function of how its servers are written. */
  private static Function<String, SingleQueue> family(SplittableRandom random) {
    double rate = random.nextDouble(1, 40);
    String room = List.of("", "/%1$s", "/14", "/%1$s/20", "/14/20").get(random.nextInt(5));
    double abandonment = new double[] {0, 3, 30, 300}[random.nextInt(4)];
    boolean discouraged = random.nextInt(3) == 0;
    int kind = random.nextInt(8);
    int narrow = 1 + random.nextInt(4);
    int wide = 1 + random.nextInt(6);
    return servers -> {
      if (kind == 0) {
        return SingleQueue.builder("M/M/%1$s/%1$s".formatted(servers))
            .circuitClass("narrow", rate / 4, 0.1, narrow)
            .circuitClass("wide", wide / 10.0, 0.1, wide)
            .build();
      }
      String notation = ("M/M/%1$s" + room).formatted(servers);
      if (kind == 1 && !room.endsWith("20")) {
        return queue(notation, rate, 0.1)
            .arrivalBatch(narrow)
            .serviceBatch(2)
            .fullBatches(wide > 3)
            .build();
      }
      return queue(notation, room.endsWith("20") ? rate / 10 : rate, 0.1)
          .abandonmentRate(abandonment)
          .discouraged(discouraged)
          .build();
    };
  }

  private static QueueResult solve(Function<String, SingleQueue> family, int servers) {
    try {
      return family.apply("" + servers).solve();
    } catch (UnstableException | InvalidModelException none) {
      return null;
    }
  }

  @Test
  void theFewestServersAreThoseOfEnumeration() {
    SplittableRandom random = new SplittableRandom(12);
    SoftAssertions softly = new SoftAssertions();
    for (int round = 0; round < ROUNDS; round++) {
      Function<String, SingleQueue> family = family(random);
      QueueResult witness = solve(family, 1 + random.nextInt(12));
      if (witness != null) {
        Targets targets = new Targets(witness, random);
        int fewest = 1;
        while (solve(family, fewest) == null || !targets.met.test(solve(family, fewest))) {
          fewest++;
        }
        int found = family.apply("c").withFewestServers(targets.array()).servers();
        softly
            .assertThat(found)
            .as("round %d: %s %s", round, family.apply("c"), targets.all)
            .isEqualTo(fewest);
      }
    }
    softly.assertAll();
  }

  @Test
  void noRateAboveTheMostArrivalsMeetsTheTargets() {
    SplittableRandom random = new SplittableRandom(13);
    SoftAssertions softly = new SoftAssertions();
    for (int round = 0; round < ROUNDS / 5; round++) {
      SingleQueue.Builder builder = SingleQueue.builder("M/M/2/" + random.nextInt(4, 12));
      switch (round % 3) {
        case 0 -> builder.serviceTime(0.1).abandonmentRate(random.nextDouble(5, 100));
        case 1 -> builder.serviceTime(0.1).serviceBatch(3).fullBatches(true);
        default -> builder.serviceRates(random.doubles(4, 2, 50).sorted().toArray());
      }
      double rate = random.nextDouble(2, 60);
      Targets targets = new Targets(builder.arrivalRate(rate).build().solve(), random);
      String name = "round " + round + ": " + targets.all;
      boolean endless = targets.met.test(builder.arrivalRate(1e8).build().solve());
      try {
        SingleQueue most = builder.build().withMostArrivals(targets.array());
        softly.assertThat(endless || most.arrivalRate() >= rate).as(name).isTrue();
        softly.assertThat(targets.met.test(most.solve())).as(name).isTrue();
      } catch (InvalidModelException noneIsHighest) {
        softly.assertThat(endless).as(name).isTrue();
      } catch (UnreachableTargetException unreachable) {
        softly.fail(name + " are met at " + rate);
      }
    }
    softly.assertAll();
  }

  @Test
  void oneServerWillDoWhereCustomersSoonGiveUp() {
    SingleQueue calls = queue("M/M/c", 10, 1).abandonmentRate(10).build();
    assertThat(calls.withFewestServers(QueueTarget.maxResponseTime(0.6)).servers()).isEqualTo(1);
  }

  @Test
  void aSwampedBufferDoesNotCountAsMeetingATargetOnAbandonment() {
    // With rates of 1, the weights are 1, λ and λ²/2, so a sixth abandon at 2 − √2 and 2 + √2.
    SingleQueue small = queue("M/M/1/2", 1, 1).abandonmentRate(1).build();
    double most = small.withMostArrivals(QueueTarget.maxAbandonment(1 / 6.0)).arrivalRate();
    assertNear(most, 2 - Math.sqrt(2), 1e-12);
  }

  @Test
  void ratesByStateHaveAHighestArrivalRate() {
    // These are the rates of M/M/2, whose wait is ρ² / (1 − ρ²).
    SingleQueue listed = SingleQueue.builder("M/M/2").arrivalRate(1).serviceRates(1, 2).build();
    assertNear(
        listed.withMostArrivals(QueueTarget.maxWaitingTime(1)).arrivalRate(), Math.sqrt(2), 1e-12);
  }
}
