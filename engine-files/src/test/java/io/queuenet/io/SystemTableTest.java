package io.queuenet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Buffers, priorities, breakdowns and replicas in tables. */
class SystemTableTest {
  @TempDir Path folder;

  @Test
  void readsTheHeadingsThatPeopleUse() {
    FlatNetwork table =
        Models.read(
            "m.csv",
            """
            Station,Class,Service time (min),Arrivals (1/h),Priority,Capacity,When full,Patience (s),MTTF (h),Repair time,Setup time (s),setup.every,Full batches,Replicas,Load balancing,# capacity
            desk,gold,2,3,1,10,Block,30,,,,,,2,Round robin,7
            desk,plain,2,6,2,10,,inf,,,,,,2,,7
            oven,,4,,,unlimited,,-,8,0:30:00,45,10,yes,,,7
            """);
    Models.assertSameModel(
        table,
        Models.read(
            "m.yaml",
            """
            stations:
              - {name: desk, serviceTime: 2 min, capacity: 10, whenFull: {gold: block},
                 patience: {gold: 30 s}, replicas: 2, balancing: round-robin}
              - {name: oven, serviceTime: 4 min, breakdowns: {timeToFailure: 8 h, repairTime: 30 min},
                 setup: {time: 45 s, every: 10}, fullBatches: true}
            classes:
              - {name: gold, priority: 1, arrivals: {desk: 3/h}}
              - {name: plain, priority: 2, arrivals: {desk: 6/h}}
            """));
  }

  private static String table(String headings, String cells) {
    return "name,serviceTime,arrivalRate," + headings + "\na,1 s,0.5/s," + cells;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Priority | high
          Capacity (staff) | two people
          Balancing | round-robin
          whenFull | block
          Setup | manual
          Patient | adult
          '# replicas' | 3
          Priorities | low
          """)
  void aColumnOfWordsStaysARemark(String heading, String cell) {
    FlatNetwork network = Models.read("m.csv", table(heading, cell));
    Models.assertSameModel(network, Models.read("m.csv", table("notes", "none")));
    assertThat(network.warnings()).singleElement().asString().contains("ignored", heading);
  }

  @Test
  void aColumnOfClockTimesCountsWithAWarning() {
    FlatNetwork network = Models.read("m.csv", table("Patience,Priority", "0:02:00,high"));
    assertThat(network.stops().get(Attribute.PATIENCE)).containsExactly(120);
    assertThat(network.warnings().toString()).contains("'Patience' counts", "column 'Priority'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Capacty | 3 | m.csv:1: unknown column 'Capacty' | did you mean 'capacity'?
          capacity,servers | 2,3 | m.csv:2: stations.a.capacity | at least the servers
          discipline,priority | priority,high | m.csv:2: stations.a.priority | not 'high'
          capacity,whenFull | 3,blok | m.csv:2: stations.a.whenFull | did you mean 'block'?
          MTTR | 3 s | m.csv:2: stations.a.breakdowns.timeToFailure | is missing
          patience | 0 | m.csv:2: stations.a.patience | above 0
          """)
  void namesTheLineAndTheCause(String headings, String cells, String place, String cause) {
    assertThat(Models.refusal("m.csv", table(headings, cells))).contains(place, cause);
  }

  @Test
  void aStationMayBeNamedLikeAKey() {
    FlatNetwork matrix =
        Models.read("m.csv", "name,serviceTime,arrivalRate,Setup,cut\nSetup,1,0.1,,1\ncut,1,,0.5,");
    assertThat(matrix.routing().probability()).containsExactly(1, 0.5);
    FlatNetwork keyed =
        Models.read("m.csv", "name,serviceTime,arrivalRate,replicas\nreplicas,1,1,3\nb,1,0.1,2");
    assertThat(keyed.stations().get(Attribute.REPLICAS)).containsExactly(3, 2);
    FlatNetwork alone =
        Models.read(
            "m.yaml",
            "stations: [{name: patience, serviceTime: 1, patience: 0.5}]\n"
                + "classes: [{name: jobs, arrivals: {patience: 1}}]");
    Models.assertSameModel(Models.read("m.csv", Models.write(alone, ModelFormat.CSV)), alone);
  }

  @Test
  void theRoutingCannotGoToALinkToTheStations() throws IOException {
    Path stations = Files.writeString(folder.resolve("m.csv"), "kept");
    Path link = Files.createLink(folder.resolve("link.csv"), stations);
    ModelWriter writer = ModelWriter.builder().routing(link).build();
    assertThatThrownBy(() -> writer.write(RandomSystem.draw(0, true), stations))
        .hasMessageContaining("cannot hold both");
    assertThat(stations).hasContent("kept");
  }

  @Test
  void randomModelsComeBack() {
    Path stations = folder.resolve("m.csv");
    Path routing = folder.resolve("routing.csv");
    int compared = 0;
    for (int seed = 0; seed < 200; seed++) {
      FlatNetwork model = RandomSystem.draw(seed, true);
      ModelWriter.builder().routing(routing).build().write(model, stations);
      Network copy = ModelReader.builder().routing(routing).build().read(stations);
      // Words alone, such as a whenFull without any capacity, change nothing and are ignored.
      if (!copy.warnings().toString().contains("ignored the column")) {
        Models.assertSameModel(copy, model);
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(180);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          operations: [{name: page, route: [a]}] | operations.page | operations
          resources: [{name: pool, units: 2, stations: [a]}] | resources.pool | resources
          """)
  void refusesWhatIsNotFlatByName(String section, String place, String feature) {
    FlatNetwork model =
        Models.read(
            "m.yaml",
            section
                + "\nstations: [{name: a, serviceTime: 1}]\nclasses: [{name: x, arrivals: {a: 1}}]");
    assertThatThrownBy(() -> ModelWriter.create().write(model, folder.resolve("m.csv")))
        .hasMessageContainingAll(place, "cannot take " + feature, "YAML");
    assertThat(folder).isEmptyDirectory();
  }
}
