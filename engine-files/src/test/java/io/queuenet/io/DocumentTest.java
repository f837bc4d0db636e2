package io.queuenet.io;

import static io.queuenet.io.Models.assertSameModel;
import static io.queuenet.io.Models.read;
import static io.queuenet.io.Models.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Network;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentTest {
  private static final String EVERYTHING = Models.resource("everything.yaml");
  private static final String ONE_CLASS = "\nclasses: [{name: c, population: 1, route: [a]}]";

  @Test
  void readsNamesAsTextAndConvertsUnits() {
    FlatNetwork network = read("m.yaml", EVERYTHING);
    assertThat(network.stationNames()).startsWith("Büro", "no", "007", "I/O");
    assertThat(network.timeUnit()).contains(TimeUnit.MINUTES);
    assertThat(network.stops().serviceTime()).startsWith(0.5, 0.5, 0.001, 0.1, 0.5, 0.25);
    assertThat(network.stops().arrivalRate()).startsWith(0.25, 0, 0.1);
    assertThat(network.routing().probability()).startsWith(0.5, 0.25, 0.125);
    assertThat(network.classes().get(3).thinkTime()).isEqualTo(120);
    assertThat(network.servers(3)).isEqualTo(Network.INFINITE_SERVERS);
  }

  @Test
  void keysMayComeInAnyOrder() {
    FlatNetwork network =
        read(
            "m.json",
            """
            {"classes": [{"arrivals": {"b": "1/min"}, "name": "c"}],
             "stations": [{"serviceTime": 2, "name": "a"}, {"serviceTime": "30 s", "name": "b"}],
             "timeUnit": "h"}""");
    assertThat(network.stops().station()).containsExactly(1);
    assertThat(network.stops().arrivalRate()).containsExactly(60);
    assertThat(network.stations().serviceTime()).containsExactly(2, 1.0 / 120);
  }

  @Test
  void unitsAloneMeanSecondsButAMixIsAmbiguous() {
    String model =
        "stations: [{name: a, serviceTime: 2 min}, {name: b, serviceTime: %s}]" + ONE_CLASS;
    FlatNetwork network = read("m.yaml", model.formatted("5 ms"));
    assertThat(network.timeUnit()).contains(TimeUnit.SECONDS);
    assertThat(network.stations().serviceTime()).containsExactly(120, 0.005);
    assertThat(refusal("m.yaml", model.formatted("5"))).contains("b.serviceTime", "ambiguous");
  }

  @Test
  void aCommaSeparatesThousandsOnlyWhereOtherNumbersShowAPoint() {
    String model = "stations: [{name: a, serviceTime: '1,200', cost: %s}]" + ONE_CLASS;
    assertThat(read("m.yaml", model.formatted("0.5")).stops().serviceTime()).containsExactly(1200);
    assertThat(refusal("m.yaml", model.formatted("1"))).contains("write 1,2000 or 1200");
  }

  @Test
  void mergeKeysGiveWayToAMapsOwn() {
    FlatNetwork network =
        read(
            "m.yaml",
            """
            x-base: &base {serviceTime: 1, servers: 2}
            x-big: &big {<<: *base, servers: 8}
            stations:
              - {<<: *big, name: a}
              - {servers: 3, <<: [*big, *base], name: b, serviceTime: &t 4}
              - {name: c, serviceTime: *t}"""
                + ONE_CLASS);
    assertThat(network.stations().servers()).containsExactly(8, 3, 1);
    assertThat(network.stations().serviceTime()).containsExactly(1, 4, 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void readsAnyEncodingAndLineEnd(String encoding) {
    Charset charset = Charset.forName(encoding);
    String mark = encoding.startsWith("UTF") ? "\uFEFF" : "";
    Network clean = read("m.yaml", EVERYTHING);
    assertSameModel(read("m.yaml", EVERYTHING.replace("\n", "\r").getBytes(charset)), clean);
    assertSameModel(read("-", (mark + EVERYTHING.replace("\n", "\r\n")).getBytes(charset)), clean);
  }

  @Test
  void readsWideCharactersAcrossBufferEnds() {
    String name = "é𝄞".repeat(9000);
    assertThat(
            read("m.yaml", "stations: [{name: a, serviceTime: 1}]\nname: " + name + ONE_CLASS)
                .name())
        .contains(name);
  }

  @Test
  void warnsOfAnotherCodePage() {
    String model = "name: Касса\nstations: [{name: a, serviceTime: 1}]" + ONE_CLASS;
    assertThat(read("m.yaml", model.getBytes(Charset.forName("windows-1251"))).warnings())
        .singleElement()
        .asString()
        .contains("Windows-1252");
    assertThat(read("m.yaml", model.getBytes(UTF_8)).warnings()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(ModelFormat.class)
  void tellsTheFormatFromTheContent(ModelFormat format) {
    Network network = read("m.yaml", "stations: [{name: a, serviceTime: 3}]" + ONE_CLASS);
    assertThat(read("stdin", Models.write(network, format)).stops().serviceTime()).startsWith(3);
  }

  @Test
  void reportsAllProblemsWithLinesAndHints() {
    String model =
        """
        stations:
          - serviceTime: -1
            severs: 2
            name: cpu
          - {name: disk, serviceTime: fast}
        classes:
          - name: jobs
            arrivals: {disc: 1}
            routing:
              cpu: {cpu: 0.7, disk: 0.6}
              disk:
                cpu: 1.5
            switches:
              - {from: disk, to: disk, class: jobs, probability: 0}
              - {from: disk, to: net, class: jobs, probability: 0}
        """;
    assertThat(refusal("m.yaml", model).lines())
        .containsExactly(
            "m.yaml:2: stations.cpu.serviceTime: must be a finite number, 0 or more, not -1",
            "m.yaml:3: stations.cpu.severs: unknown key; did you mean 'servers'?",
            "m.yaml:5: stations.disk.serviceTime: must be a time such as 2.5, 30 s or 0:02:00 (units: us,"
                + " ms, s, min, h or d), not 'fast'",
            "m.yaml:8: classes.jobs.arrivals.disc: there is no station 'disc'; did you mean 'disk'?",
            "m.yaml:10: classes.jobs.routing.cpu: the probabilities sum to 1.3, more than 1",
            "m.yaml:12: classes.jobs.routing.disk.cpu: must be a probability from 0 to 1, not 1.5",
            "m.yaml:15: classes.jobs.switches.disk.net: there is no station 'net'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          servers: 2, cost | servers: 2, servers: 2, cost | Büro.servers: is given twice
          redo: 4 | redo: 4, redo: 4 | serviceRate.redo: is given twice
          Büro: {no: 1} | Büro: {no: 0, no: 1} | routing.Büro.no: is given twice
          no: {007: 1} | 007: {no: 1} | routing.007: is given twice
          I/O: 6/h | Büro: 6/h | arrivals.Büro: is given twice
          format: 1 | format: 2 | format 2 is newer
          timeUnit: min | timeUnit: weeks | timeUnit: must be us, ms
          30 s | 30/s | must be a time
          6/h | 6 h | must be a rate
          30 s | .nan | must be a time
          30 s | 1e999 | not Infinity
          30 s | `1, serviceRate: 1` | not both
          cost: 2.5 | cost: 2,5 | a comma ends a value
          cost: 2.5 | cost: [2] | must be a single value, not a list
          servers: 2 | servers: 2.5 | whole number
          `, probability: 0.125` | `` | a switch needs
          cost: 2.5 | cost: *none | no anchor 'none'
          cost: 2.5 | cost: [ | not valid YAML
          cost: 2.5 | "\\e[2J": 1 | Büro.?[2J: unknown key
          """)
  void refuses(String good, String bad, String expected) {
    assertThat(EVERYTHING).contains(good);
    assertThat(refusal("m.yaml", EVERYTHING.replace(good, bad))).contains(expected);
  }

  @Test
  void refusesWhatIsNoModel() {
    assertThat(refusal("m.yaml", ""))
        .isEqualTo("m.yaml: is empty; a model needs stations and classes");
    assertThat(refusal("m.json", "[1]")).contains("is not a model");
    assertThat(refusal("m.json", "{\n\"stations\": [}")).startsWith("m.json:2: not valid JSON");
    assertThat(refusal("m.yaml", EVERYTHING + "---\n" + EVERYTHING)).contains("second document");
    assertThat(refusal("m.csv", "PK\3\4....")).contains("save the sheet as CSV");
  }

  @Test
  void capsTheProblems() {
    String model = "stations:\n" + "  - {name: a, serviceTime: x}\n".repeat(500);
    assertThat(refusal("m.yaml", model).lines()).hasSize(21);
  }

  @Test
  void saysPlainlyWhyAFileCannotBeRead(@TempDir Path folder) {
    assertThatThrownBy(() -> ModelReader.create().read(folder.resolve("none.yaml")))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageEndingWith("none.yaml: no such file");
    assertThatThrownBy(() -> ModelReader.create().read(folder)).hasMessageEndingWith("a directory");
  }
}
