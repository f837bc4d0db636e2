package io.queuenet.systems.internal;

import static io.queuenet.systems.internal.DecompositionTest.alone;
import static io.queuenet.systems.internal.DecompositionTest.solve;
import static io.queuenet.systems.internal.DecompositionTest.task;
import static org.assertj.core.api.Assertions.assertThat;

import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.model.StationBuilder;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Kinds of network on which the method is far from simulation, and must say so. */
class DoubtsTest {
  private static void assertDeclined(Network network, Cause cause) {
    assertThat(Decomposition.METHOD.suits(task(network))).as("%s", cause).isFalse();
    assertWarned(network, cause);
  }

  private static void assertWarned(Network network, Cause cause) {
    assertThat(solve(network).warnings()).anyMatch(text -> text.contains(cause.text));
  }

  private static Network pair(double lowScv, Consumer<StationBuilder> station) {
    return Network.builder()
        .station("a", station)
        .customerClass("high", c -> c.arrivalRate(1).route("a"))
        .customerClass("low", c -> c.arrivalRate(1).arrivalScv(lowScv).route("a").priority(1))
        .build();
  }

  private static Consumer<StationBuilder> ranked(double high, double low) {
    return s -> s.serviceTime("high", high).serviceTime("low", low).discipline(Discipline.PRIORITY);
  }

  @Test
  void classesThatDifferWidelyAreDeclined() {
    assertDeclined(pair(5, s -> s.serviceTime(0.3).setup(0.1)), Cause.UNLIKE_STREAMS);
    assertDeclined(pair(4, s -> s.serviceTime(0.5).capacity(1)), Cause.UNLIKE_LOST_STREAMS);
    assertDeclined(
        pair(1, s -> s.serviceTime(0.6).patience("high", 0.1).patience("low", 10)),
        Cause.UNLIKE_PATIENCE);
    assertDeclined(
        pair(1, s -> s.serviceTime("high", 1).serviceTime("low", 0.05).patience(1)),
        Cause.UNLIKE_TIMES);
  }

  @Test
  void prioritiesAreDeclinedWhereTheyDecideMuch() {
    assertDeclined(pair(2, ranked(0.2, 0.4)), Cause.UNLIKE_RANKED_STREAMS);
    assertDeclined(pair(0.9, ranked(0.04, 0.8)), Cause.UNLIKE_LEVELS);
    assertDeclined(pair(1, ranked(0.6, 0.6).andThen(s -> s.capacity(4))), Cause.RANKED_LIMIT);
    assertDeclined(pair(1, ranked(0.9, 0.4).andThen(s -> s.patience(1))), Cause.RANKED_PATIENCE);
    assertThat(Decomposition.METHOD.suits(task(pair(1, ranked(0.04, 0.8))))).isTrue();
  }

  @Test
  void longRepairsAtABufferAreDeclined() {
    assertDeclined(
        alone(0.7, s -> s.serviceTime(1).serviceScv(0).capacity(20).breakdowns(500, 50, 0)),
        Cause.STOPPED_LOSS);
  }

  @Test
  void aStationThatIsPacedSoThatItLosesNobodyIsDeclined() {
    assertDeclined(
        Network.builder()
            .station("a", s -> s.serviceTime(1).serviceScv(0))
            .station("b", s -> s.serviceTime(0.9).serviceScv(0).capacity(1))
            .customerClass("c", c -> c.arrivalRate(0.5).route("a", "b"))
            .build(),
        Cause.PACED_LOSS);
  }

  private static Network looping(Consumer<StationBuilder> station) {
    return Network.builder()
        .station("a", s -> station.accept(s.serviceTime(1)))
        .station("pause", s -> s.serviceTime(0.05).servers(Network.INFINITE_SERVERS))
        .customerClass(
            "c", c -> c.arrivals("a", 0.15).routing("a", "pause", 0.8).routing("pause", "a", 1))
        .customerClass("urgent", c -> c.arrivalRate(0.05).route("a").priority(-1))
        .build();
  }

  @Test
  void aReturnAfterAShortPauseCountsAsOne() {
    assertDeclined(looping(s -> s.capacity(3)), Cause.QUICK_RETURNS);
    assertDeclined(looping(s -> s.discipline(Discipline.PRIORITY)), Cause.RANKED_RETURNS);
  }

  @Test
  void aRouteThatReentersIsDeclinedHoweverItIsWritten() {
    for (boolean byRoute : new boolean[] {true, false}) {
      NetworkBuilder factory =
          Network.builder()
              .station("a", s -> s.serviceTime(0.3))
              .station("b", s -> s.serviceTime(0.5))
              .operation("finish", o -> o.station("a").serviceTime(0.5))
              .operation("make", o -> o.route("a", "b", "finish"));
      factory.customerClass(
          "c", byRoute ? c -> c.arrivalRate(1).route("make") : c -> c.arrivals("make", 1));
      assertDeclined(factory.build(), Cause.REENTRY);
    }
  }

  @Test
  void aRareLossIsWarnedOfUnlessItIsExactOrNegligible() {
    assertWarned(alone(0.7, s -> s.serviceTime(1).serviceScv(2).capacity(30)), Cause.RARE_LOSS);
    assertThat(solve(alone(0.7, s -> s.serviceTime(1).capacity(30))).warnings()).isEmpty();
    assertThat(solve(alone(0.7, s -> s.serviceTime(1).serviceScv(2).capacity(300))).warnings())
        .isEmpty();
  }

  @Test
  void veryVariableServicesWithPatienceAreWarnedOf() {
    assertWarned(
        alone(1, s -> s.serviceTime(0.5).serviceScv(5).patience(0.2)), Cause.VARIABLE_PATIENCE);
  }

  @Test
  void longChainsCountInTheCost() {
    Network small = alone(0.99, s -> s.serviceTime(1).serviceScv(0.15).capacity(5));
    Network large = alone(0.99, s -> s.serviceTime(1).serviceScv(0.15).capacity(5000));
    assertThat(Decomposition.METHOD.seconds(task(large)))
        .isGreaterThan(5 * Decomposition.METHOD.seconds(task(small)));
  }
}
