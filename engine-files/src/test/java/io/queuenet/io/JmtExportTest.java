package io.queuenet.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuenet.model.Network;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What JMT 1.2.1 needs of a file, beyond what our own reader does. */
class JmtExportTest {
  private static final Network MODEL =
      Models.read(
          "m.yaml",
          """
          stations:
            - {name: a, serviceTime: 0.5, discipline: lcfs-pr}
            - {name: Switch1, serviceTime: 0.25, serviceScv: 0.001}
            - {name: idle, serviceTime: 1}
          classes:
            - name: x
              arrivals: {a: 0.5}
              routing: {a: {Switch1: 0.25}}
              switches:
                - {from: a, to: Switch1, class: y, probability: 0.125}
                - {from: a, to: Switch1, class: z, probability: 0.375}
            - {name: y}
            - {name: z}
            - {name: nobody, population: 0, visits: {a: 1}}
          """);

  private static final String JSIM = Models.write(MODEL, ModelFormat.JSIM);

  private static List<String> warnings(ModelFormat format) {
    return ModelWriter.builder().format(format).build().write(MODEL, new ByteArrayOutputStream());
  }

  @Test
  void switchesAreNodes() {
    assertThat(JSIM)
        .containsOnlyOnce("className=\"ClassSwitch\"")
        .doesNotContain("ClassSwitchRoutingStrategy");
    assertThat(Models.read("m.jsimg", JSIM).routing().probability())
        .containsExactlyInAnyOrder(0.25, 0.125, 0.375);
  }

  @Test
  void manyPhasesAreAGamma() {
    assertThat(JSIM).contains("GammaDistr").doesNotContain("Erlang");
  }

  @Test
  void theArchiveHasATimestamp() {
    assertThat(JSIM).containsPattern("<archive [^>]*timestamp=\"\\d");
  }

  @Test
  void aPreemptiveServerHasThreeParameters() {
    String section = JSIM.split("className=\"PreemptiveServer\"", -1)[1].split("</section>", -1)[0];
    assertThat(section.split("<parameter ", -1)).hasSize(1 + 3);
  }

  @Test
  void anUnvisitedStationIsLeftOut() {
    assertThat(JSIM).doesNotContain("idle");
    assertThat(warnings(ModelFormat.JSIM)).anyMatch(w -> w.contains("'idle' was left out"));
  }

  @Test
  void aPopulationOfZeroGetsAWarning() {
    assertThat(warnings(ModelFormat.JMVA)).anyMatch(w -> w.contains("of 0; give class 'nobody'"));
  }

  @Test
  void lostCostsAreNamed() {
    Network costly =
        MODEL.toBuilder()
            .station("a", s -> s.cost(2))
            .resource("pool", r -> r.units(1).cost(3))
            .build();
    ModelWriter writer = ModelWriter.builder().format(ModelFormat.JSIM).build();
    assertThat(writer.write(costly, new ByteArrayOutputStream()))
        .contains(
            "JSIM cannot take a cost, which was ignored at 'a'",
            "JSIM cannot take the resources' costs, which were ignored");
  }
}
