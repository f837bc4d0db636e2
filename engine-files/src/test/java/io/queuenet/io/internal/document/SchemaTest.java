package io.queuenet.io.internal.document;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.queuenet.io.ModelFormat;
import io.queuenet.io.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaTest {
  private static final String EVERYTHING = Models.resource("everything.yaml");
  private static final String SYSTEM = Models.resource("system.yaml");
  private static Schema schema;

  @BeforeAll
  static void load() throws IOException {
    schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(Files.readString(Path.of("../schema/queuenet-model.schema.json")));
  }

  private static Iterable<String> keys(String pointer) {
    return schema.getSchemaNode().at(pointer + "/properties")::fieldNames;
  }

  @Test
  void hasExactlyTheReadersKeys() {
    assertKeys("", Keys.MODEL);
    assertKeys("/definitions/station", Keys.STATION);
    assertKeys("/definitions/class", Keys.CLASS);
    assertKeys("/definitions/switch", Keys.SWITCH);
    assertKeys("/definitions/operation", Keys.OPERATION);
    assertKeys("/definitions/resource", Keys.RESOURCE);
  }

  private static void assertKeys(String pointer, Keys expected) {
    assertThat(keys(pointer)).as(pointer).containsExactlyInAnyOrderElementsOf(expected.names());
    expected.groups().forEach((key, group) -> assertKeys(pointer + "/properties/" + key, group));
  }

  @Test
  void acceptsTheExamplesAndWhatTheWriterWrites() throws IOException {
    assertValid(EVERYTHING);
    assertValid(SYSTEM);
    try (Stream<Path> files = Files.list(Path.of("../examples"))) {
      List<Path> examples = files.filter(file -> file.toString().endsWith(".yaml")).toList();
      assertThat(examples).isNotEmpty();
      for (Path example : examples) {
        assertValid(Files.readString(example));
      }
    }
  }

  private static void assertValid(String yaml) {
    assertThat(schema.validate(yaml, InputFormat.YAML)).isEmpty();
    String json = Models.write(Models.read("m.yaml", yaml), ModelFormat.JSON);
    assertThat(schema.validate(json, InputFormat.JSON)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          format: 1 | format: 2
          timeUnit: min | timeUnit: week
          timeUnit: min | timeunit: min
          servers: 2 | servers: 0
          servers: 2 | servers: 1.5
          servers: 2 | serviceRate: 2
          serviceTime: 7 | cost: 7
          30 s | 30/s
          30 s | -1
          redo: 4 | redo: 0
          6/h | 6 h
          discipline: ps | discipline: sjf
          [1, 1.5] | []
          flowMultiplier: 2 | flowMultiplier: 0
          no: 0.75 | no: 1.75
          population: 1200 | population: -1
          arrivalScv: 3 | population: 3
          arrivalScv: 3 | thinkTime: 3
          arrivalScv: 3 | route: [idle]
          class: redo, | x-class: redo,
          capacity: 12 | capacity: 0
          report: block | report: queue
          browse: 2 s | browse: 0
          repairTime: 0.5 s | x-y: 1
          every: 2.5 | every: 0.5
          units: 50 | x-units: 50
          station: lathe | entry: lathe
          route: [] | x-route: []
          entry: app | x-entry: app
          two-choices | three-choices
          """)
  void refusesWhatTheReaderRefuses(String good, String bad) {
    String model = (EVERYTHING.contains(good) ? EVERYTHING : SYSTEM).replace(good, bad);
    assertThat(Models.refusal("m.yaml", model)).startsWith("m.yaml:");
    assertThat(schema.validate(model, InputFormat.YAML)).isNotEmpty();
  }
}
