package io.queuenet.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

/** Shorthand for the tests. */
final class Queues {
  private Queues() {}

  static SingleQueue.Builder queue(String notation, double rate, double time) {
    return SingleQueue.builder(notation).arrivalRate(rate).serviceTime(time);
  }

  static QueueResult solve(String notation, double rate, double time) {
    return queue(notation, rate, time).build().solve();
  }

  /** Returns the notation's letter for an SCV. */
  static String letter(double scv) {
    boolean erlang = Math.abs(Math.rint(1 / scv) * scv - 1) < 1e-12;
    return scv == 0
        ? "D"
        : scv == 1 ? "M" : scv > 1 ? "H2" : erlang ? "E" + Math.round(1 / scv) : "G";
  }

  static void assertNear(double actual, double expected, double relative) {
    assertThat(actual).isCloseTo(expected, within(relative * Math.abs(expected) + 1e-14));
  }
}
