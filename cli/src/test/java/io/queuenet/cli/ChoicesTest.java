package io.queuenet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Values that are words, in {@code --set} and {@code --vary} and in what a sweep writes. */
class ChoicesTest {
  private static final String MODEL =
      """
      stations: [{name: a, serviceTime: 0.5, serviceScv: 3}]
      classes: [{name: x, arrivalRate: 1, route: [a]}]
      """;

  private static final String SWEEP =
      "sweep - --vary stations.a.discipline=fcfs,PS --vary stations.a.capacity=inf"
          + " --vary stations.a.fullBatches=false";

  @Test
  void aChoiceIsSetByName() {
    assertThat(
            Run.json("solve - --set stations.a.discipline=ps", MODEL)
                .at("/classes/0/responseTime")
                .asDouble())
        .isCloseTo(0.5 / (1 - 0.5), within(1e-12));
    Run wrong = Run.of("sweep - --vary stations.a.balancing=random,round-robbin", MODEL);
    assertThat(wrong.status()).isEqualTo(2);
    assertThat(wrong.err()).contains("stations.a.balancing", "did you mean 'round-robin'?");
  }

  @Test
  void everyOutputOfASweepSpellsItsValues(@TempDir Path folder) throws IOException {
    assertThat(Run.json(SWEEP, MODEL).at("/scenarios/1/values").elements())
        .toIterable()
        .map(String::valueOf)
        .containsExactly("\"ps\"", "\"inf\"", "false");
    assertThat(Run.of(SWEEP + " --format csv", MODEL).out()).contains("\nps,inf,false,solved");
    Path page = folder.resolve("sweep.html");
    assertThat(Run.of(SWEEP + " --vary arrivalScale=1,1.5 --report " + page, MODEL).out())
        .containsPattern("ps +inf +false");
    assertThat(Files.readString(page)).contains("stations.a.discipline=ps");
    assertThat(Run.of(SWEEP + " --report " + page, MODEL).status()).isZero();
    assertThat(Files.readString(page)).contains("scenario").doesNotContain("NaN");
  }
}
