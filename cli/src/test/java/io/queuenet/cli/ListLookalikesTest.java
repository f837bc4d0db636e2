package io.queuenet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListLookalikesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "queue M/M/1 --arrival-rate 0.5 --service-time 1 --within 30,60",
        "queue M/M/1 --arrival-rate 0.5 --service-time 1 --within '50 100 200'",
        "solve examples/machine-repair.yaml --set classes.machines.thinkTime=30,60",
        "size examples/call-centre.yaml --max-response-time calls=30,60min"
      })
  void aTimeThatMayBeAListBringsAWarning(String line) {
    Run run = Run.of(line);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).contains("is read as one number");
  }

  @Test
  void aDecimalCommaAfterZeroIsPlain() {
    Run run = Run.of("queue M/M/1 --arrival-rate 0,5 --service-time 0,5 --format json");
    assertThat(run.err()).isEmpty();
    assertThat(Run.parse(run.out()).get("utilization").asDouble()).isCloseTo(0.25, within(1e-15));
  }
}
