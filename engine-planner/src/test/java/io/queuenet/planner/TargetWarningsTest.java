package io.queuenet.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuenet.model.Network;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Targets that may not mean what their author thinks. */
class TargetWarningsTest {
  /** Two M/M/1 queues, whose response times are exponential with means 1 and 10. */
  private static final Network TWO =
      Network.fromArrays(new double[] {0.5, 9})
          .openClass(1, new double[] {1, 0})
          .openClass(1.0 / 90, new double[] {0, 1})
          .build();

  private static List<String> sizing(Target target) {
    return Sizing.of(TWO).target(target).solve().warnings();
  }

  private static List<String> headroom(Target target) {
    return Headroom.of(TWO).target(target).solve().warnings();
  }

  @Test
  void aFractionMayMeanAPercent() {
    Target fraction = Target.maxPercentile(0.99, 40);
    assertThat(sizing(fraction)).anyMatch(warning -> warning.endsWith("; 99 may be meant"));
    assertThat(headroom(fraction)).anyMatch(warning -> warning.endsWith("; 99 may be meant"));
    assertThat(sizing(Target.maxPercentile(1, 40))).noneMatch(w -> w.contains("may be meant"));
  }

  @Test
  void aPooledPercentileShowsEachClass() {
    // The 99th percentile of an exponential time is ln 100 = 4.605 means.
    Target target = Target.maxPercentile(99, 8);
    assertThat(sizing(target)).anyMatch(w -> w.contains("pooled; it is 46.05 for 'c1', 4.605 for"));
    assertThat(headroom(target)).anyMatch(w -> w.matches(".*pooled.*'c1'.*'c0'.*"));
    assertThat(sizing(target.forClass("c0"))).noneMatch(w -> w.contains("pooled"));
  }
}
