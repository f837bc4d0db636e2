package io.queuenet.io;

import static io.queuenet.io.Models.assertSameModel;
import static io.queuenet.io.Models.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableLayoutsTest {
  private static final String STATIONS =
      "name,servers,service_rate,External_arrivals\nWard,7,4,15\nICU,5,2,0.75\n";
  private static final Network WARDS =
      Network.builder()
          .station("Ward", s -> s.serviceTime(0.25).servers(7))
          .station("ICU", s -> s.serviceTime(0.5).servers(5))
          .customerClass(
              "jobs",
              c ->
                  c.arrivals("Ward", 15)
                      .arrivals("ICU", 0.75)
                      .routing("Ward", "ICU", 0.125)
                      .routing("ICU", "Ward", 0.5))
          .build();

  @TempDir Path folder;

  private Network routed(String stations, String routing) throws IOException {
    return ModelReader.builder()
        .routing(Files.writeString(folder.resolve("r.csv"), routing))
        .build()
        .read(Files.writeString(folder.resolve("s.csv"), stations));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "to\\from",
        "To / From",
        "TO_FROM",
        "ToFrom",
        "to ↓",
        "from →",
        "destination\\origin",
        "to ↓ from →",
        "from → to ↓",
        "from (columns) to (rows)",
        "P(to|from)"
      })
  void followsACornerThatPutsTargetsInRows(String corner) throws IOException {
    Network network = routed(STATIONS, corner + ",Ward,ICU\nWard,0,0.5\nICU,0.125,0\n");
    assertSameModel(network, WARDS);
    assertThat(network.warnings()).singleElement().asString().contains(corner);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from\\to",
        "From → To",
        "to → from ↓",
        "Total",
        "Chance to move",
        "Station",
        "to →",
        "To (columns)",
        "from → to (rows sum to 1)",
        "from\\to (columns: to rows: from)"
      })
  void takesRowsAsOriginsOtherwise(String corner) throws IOException {
    Network network = routed(STATIONS, corner + ",Ward,ICU\nWard,0,0.125\nICU,0.5,0\n");
    assertSameModel(network, WARDS);
    assertThat(network.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.000000000000000000e+00 1.250000000000000000e-01\n5.000000000000000000e-01 0.0e+00\n",
        "# routing, by row\n0,0.125\n0.5,0\n",
        "   0.0e+00   1.25e-01\r\n   5.0e-01   0.0e+00\r\n",
        "0;0,125\n0,5;0",
        "0\t1/8\n50%\t0\n\n"
      })
  void readsAMatrixWithoutLabels(String routing) throws IOException {
    Network network = routed(STATIONS, routing);
    assertSameModel(network, WARDS);
    assertThat(network.warnings()).singleElement().asString().contains("has no labels");
  }

  @Test
  void takesTheOrderOfAMatrixFromItsComment() throws IOException {
    assertSameModel(routed(STATIONS, "# ICU,Ward\n0,0.5\n0.125,0\n"), WARDS);
  }

  @Test
  void tellsNumberedStationsFromProbabilities() throws IOException {
    String stations = "name,serviceTime,arrivalRate\n1,1,0.1\n2,1,\n";
    assertSameModel(routed(stations, "0,1\n0,0\n"), routed(stations, "from,to,p\n1,2,1\n"));
    assertSameModel(routed(stations, "1,2\n1,0,1\n"), routed(stations, "from,to,p\n1,2,1\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",Ward,ICU,servers,service_rate\nWard,0,0.125,7,4\nICU,0.5,0,5,2\nExternal_arrivals,15,0.75,,",
        "name;servers;serviceRate;arrivals;ward;icu\nWard;7;4;15;;0,125\nICU;5;2;0,75;50%;-",
        "to\\from,ICU,Ward,servers,serviceRate\nArrivals,0.75,15\nWard,0.5,,7,4\nICU,,0.125,5,2"
      })
  void readsStationsAndRoutingFromOneSheet(String table) {
    assertSameModel(read("s.csv", table), WARDS);
  }

  @Test
  void demandsThatDifferByClassShareTheProcessor() {
    Network network =
        read(
            "s.csv",
            """
            name,class,demand,population,arrivalRate,discipline
            cpu,a,0.5,5,,
            disk,a,1,,,fcfs
            net,,2,,,
            cpu,b,0.25,,0.125,
            disk,b,2,,,
            """);
    assertSameModel(
        network,
        Network.builder()
            .station(
                "cpu", s -> s.serviceTime(0.5).serviceTime("b", 0.25).discipline(Discipline.PS))
            .station("disk", s -> s.serviceTime(1).serviceTime("b", 2))
            .station("net", s -> s.serviceTime(2))
            .customerClass(
                "a", c -> c.population(5).visits("cpu", 1).visits("disk", 1).visits("net", 1))
            .customerClass(
                "b", c -> c.arrivalRate(0.125).visits("cpu", 1).visits("disk", 1).visits("net", 1))
            .build());
    assertThat(network.warnings()).singleElement().asString().contains("'cpu'", "discipline: ps");
  }

  @Test
  void aDemandIsSpreadOverItsVisits() {
    assertSameModel(
        read("s.csv", "name,Service demand (s),visits,population\na,6,4,2\nb,0,0,"),
        read("s.csv", "name,serviceTime (s),visits,population\na,1.5,4,2\nb,0,0,"));
  }

  @Test
  void timesThatLookLikeDemandsGetAHint() {
    Network network = read("s.csv", "name,class,serviceTime,population\ncpu,a,1,2\ncpu,b,2,2");
    assertThat(network.warnings()).anyMatch(warning -> warning.contains("discipline: ps"));
  }

  @Test
  void headingsGiveAPeriodOrAClock() {
    assertSameModel(
        read("s.csv", "name,Service time (h:mm:ss),Arrivals (per 30 min)\na,0:02:00,450"),
        read("s.csv", "name,serviceTime,arrivalRate\na,120 s,0.25/s"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"to", "To:", "% to", "Destination"})
  void takesALoneTargetForTheColumnsAndSaysSo(String corner) throws IOException {
    Network network = routed(STATIONS, corner + ",Ward,ICU\nWard,0,0.125\nICU,0.5,0\n");
    assertSameModel(network, WARDS);
    assertThat(network.warnings()).singleElement().asString().contains("head the columns");
  }

  @Test
  void readsAMatrixThatADataFrameNumbered() throws IOException {
    assertSameModel(routed(STATIONS, ",0,1\n0,0,0.125\n1,0.5,0\n"), WARDS);
  }

  @Test
  void aHeadingSaysWhatAClockMeans() {
    String table = "name,serviceTime (%s),arrivalRate (1/h),timeUnit\na,2:30,0.1,min\n";
    assertThat(Models.read("m.csv", table.formatted("mm:ss")).station(0).serviceTime())
        .hasValue(2.5);
    assertThat(Models.read("m.csv", table.formatted("h:mm")).station(0).serviceTime())
        .hasValue(150);
  }
}
