package io.queuenet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Buffers, forks, resources, balancers and priorities in the files that we write for JMT. */
class JmtSystemsExportTest {
  private static String text(String model) {
    return Models.resource("jsim/" + model + ".yaml");
  }

  @ParameterizedTest
  @EnumSource(names = {"JMVA", "JSIM"})
  void prioritiesKeepTheirOrder(ModelFormat format) {
    for (Discipline discipline : new Discipline[] {Discipline.PRIORITY, Discipline.PRIORITY_PR}) {
      String model =
          text("priorities").replace("discipline: priority", "discipline: " + discipline);
      String file = Models.write(Models.read("m.yaml", model), format);
      assertThat(file).containsPattern("name=\"gold\"[^>]* priority=\"1\"");
      FlatNetwork copy = Models.read("model", file);
      assertThat(copy.stations().discipline()).containsExactly(discipline);
      assertThat(copy.classes()).extracting(FlatClass::priority).containsExactly(0, 1);
    }
  }

  @ParameterizedTest(name = "{3}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          balancers | round-robin | two-choices | stations.web.balancing
          balancers | 'name: slow,' | 'name: slow, replicas: 2,' | classes.x.balancing
          buffers | 'patience: 2' | 'setup: {time: 1}' | cannot take a setup
          buffers | 'arrivalRate: 1' | 'population: 9, thinkTime: 1' | never replaces a closed
          blocking | 'name: a,' | 'name: a, discipline: ps,' | stations.b.whenFull
          blocking | 'population: 5' | 'population: 7' | need room to start in
          forks | 'choose: 2' | 'choose: 2, waitFor: 0' | operations.some.waitFor
          regions | '[a, b], classes' | '[a], classes' | regions overlap at 'a'
          regions | 'route: [a, b]}' | 'route: [a, b, d]}' | is also used without it
          regions | 'route: [c, d, d]' | 'parallel: [c, d]' | no parallel operation
          regions | 'capacity: 2' | 'capacity: 3' | resources.lines
          """)
  void refusesWhatJsimWouldTakeForSomethingElse(
      String model, String before, String after, String cause) {
    Network network = Models.read("m.yaml", text(model).replace(before, after));
    assertThatThrownBy(() -> Models.write(network, ModelFormat.JSIM))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void jmvaRefusesBuffers() {
    assertThatThrownBy(() -> Models.write(Models.read("m.yaml", text("buffers")), ModelFormat.JMVA))
        .hasMessageContaining("stations.a.capacity");
  }

  @Test
  void aCallGraphIsWrittenOutOnlyUpToTheLimits() {
    assertThatThrownBy(() -> Models.write(doubling("a"), ModelFormat.JSIM))
        .hasMessageContaining("the limit is 32");
    assertThatThrownBy(() -> Models.write(doubling(), ModelFormat.JSIM))
        .hasMessageContaining("more than 1000 steps");
  }

  /** Returns a model with 2^60 calls of the innermost route. */
  private static Network doubling(String... innermost) {
    NetworkBuilder builder =
        Network.builder()
            .station("a", s -> s.serviceTime(1))
            .operation("level0", o -> o.route(innermost))
            .customerClass("x", c -> c.population(1).route("a", "level60"));
    for (int level = 1; level <= 60; level++) {
      String[] twice = Collections.nCopies(2, "level" + (level - 1)).toArray(new String[0]);
      builder.operation("level" + level, o -> o.route(twice));
    }
    return builder.build();
  }
}
