package io.queuenet.io;

import static io.queuenet.io.Models.assertSameModel;
import static io.queuenet.io.Models.read;
import static io.queuenet.io.Models.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final String STATIONS =
      "name,serviceTime,servers,arrivalRate\nBüro,0.001,3,1250\n007,1.125,inf,\n";
  private static final String ROUTING = "from,to,probability\nBüro,007,0.551\n007,Büro,0.25\n";
  private static final Network EXPECTED =
      Network.builder()
          .station("Büro", s -> s.serviceTime(0.001).servers(3))
          .station("007", s -> s.serviceTime(1.125).servers(Network.INFINITE_SERVERS))
          .customerClass(
              "jobs",
              c ->
                  c.arrivals("Büro", 1250)
                      .routing("Büro", "007", 0.551)
                      .routing("007", "Büro", 0.25))
          .build();

  @TempDir Path folder;

  private FlatNetwork readBoth(String stations, String routing) throws IOException {
    return readWith(
        ModelReader.builder().routing(Files.writeString(folder.resolve("r.csv"), routing)),
        stations);
  }

  private FlatNetwork readWith(ModelReader.Builder reader, String stations) throws IOException {
    return FlatNetwork.of(
        reader.build().read(Files.writeString(folder.resolve("s.csv"), stations)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        STATIONS,
        "\uFEFFName;Service Time;SERVERS;arrival_rate\r\nBüro;0,001;3;1.250\r\n007;1,125;∞;\r\n",
        "name;serviceTime;servers;arrivalRate\rBüro;0,001;3;1\u00A0250,0\r007 ;1,125;inf",
        "name,serviceTime,servers,arrivalRate\nBüro,1e-3,3.0,\"1,250.00\"\n 007 ,1.125,Inf,-\n",
        "name,serviceTime,servers,arrivalRate\nBüro,\"0,001\",3,1250\n007,\"1,125\",inf,n/a\n",
        """
        Plan, "draft
        sep=|

        |name|serviceTime|servers|arrivalRate||
        |Büro|.001|3|1'250||
        ||||
        # a note
        |="007"|1.125|inf
        """,
        """
        \tserviceTime\tNotes\t"Arrival
        Rate"\tservers
        Bu\u0308ro\t0.001\t12\t1250\t3
        007\t1.125\t\t\tinf
        """
      })
  void readsStationsAsPeopleSaveThem(String stations) throws IOException {
    FlatNetwork network = readBoth(stations, ROUTING);
    assertSameModel(network, EXPECTED);
    assertThat(network.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Routing\n\nTo;Probability;From\n007;55,1 %;Büro\nBüro;1/4;007\n",
        "source,target,Probability (%)\nBüro,007,55.1\n007,Büro,25\n",
        ",Büro,007\nBüro,0,0.551\n007,0.25,\n",
        "Büro,007\nBüro,0,0.551\n007,0.25,0\n",
        "Büro\n;from/to;007;BÜRO;Notes\n;007;-;0,25;back\n;büro;0,551;0\n",
        "class,from,Büro,007\njobs,Büro,,0.551\njobs,007,25%,\n",
        "007,Büro,\n0.551,0,Büro\n0,0.25,007\n"
      })
  void readsRoutingAsAListOrAMatrix(String routing) throws IOException {
    assertSameModel(readBoth(STATIONS, routing), EXPECTED);
  }

  @Test
  void takesUnitsFromHeadings() {
    FlatNetwork network =
        read("s.csv", "name,Service time (ms),Arrivals [1/min]\na,20,90\nb,2 s,6");
    assertThat(network.timeUnit()).contains(TimeUnit.SECONDS);
    assertThat(network.stops().serviceTime()).containsExactly(0.02, 2);
    assertThat(network.stops().arrivalRate()).containsExactly(1.5, 0.1);
  }

  @Test
  void optionsCloseTheClassThatHasNoArrivals() throws IOException {
    FlatNetwork network =
        readWith(
            ModelReader.builder().population(7).thinkTime("2 min"),
            """
            name,class,serviceTime,servers,visits,arrivalRate,speedup
            cpu,,1 s,4,,,
            cpu,users,,4,3,,
            cpu,batch,2 s,,1,6/min,
            disk,users,3 s,,2,,1 1.5
            """);
    assertSameModel(
        network,
        Network.builder()
            .timeUnit(TimeUnit.SECONDS)
            .station("cpu", s -> s.serviceTime(1).serviceTime("batch", 2).servers(4))
            .station("disk", s -> s.serviceTime(3).speedup(1, 1.5))
            .customerClass(
                "users", c -> c.population(7).thinkTime(120).visits("cpu", 3).visits("disk", 2))
            .customerClass("batch", c -> c.arrivalRate(0.1).visits("cpu", 1))
            .build());
  }

  @Test
  void warnsOfWhatItAssumes() throws IOException {
    assertThat(
            readWith(ModelReader.builder().population(2), "name,serviceTime\na,1\nb,2").warnings())
        .singleElement()
        .asString()
        .contains("once per cycle");
    assertThat(read("s.csv", STATIONS).warnings()).singleElement().asString().contains("--routing");
    assertThat(read("s.csv", "name,serviceTime,arrivalRate,Owner\na,1,1,Sales").warnings())
        .containsExactly("ignored the unknown column 'Owner'");
    Files.writeString(folder.resolve("s-routing.csv"), ROUTING);
    assertThat(readWith(ModelReader.builder(), STATIONS).warnings().get(0))
        .contains("was not read");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          name;serviceTime;arrivalRate~a;1.250;1 | s.csv:2: stations.a.serviceTime: '1.250' is ambig
          name;serviceTime;arrivalRate~a;0,5;1.250~b;0.5;1 | '1.250' is ambiguous
          name,serviceTime,arrivalRate~a,0,5,1 | s.csv:2: '1' stands under no heading
          name,serviceTime,severs~a,1,1 | s.csv:1: unknown column 'severs'; did you mean 'servers'?
          name,serviceTime,buffer~a,1,10 | unknown column 'buffer' holds numbers
          name,serviceTime,Service Time~a,1,1 | serviceTime is given twice
          name,serviceTime (kg)~a,1 | not a unit
          name,servers~a,1 | serviceTime or serviceRate is missing
          Interval,Calls~00:00,5 | needs the columns name and serviceTime; found 'Interval', 'Calls'
          name,demand,serviceTime~a,1,1 | unknown column 'demand' holds numbers
          name,demand,visits~a,1,0 | stations.a.visits: must be above 0
          name,demand,a~a,1,0.5 | does not go with routing
          name,serviceTime,a,cost~a,1,0,1~cost,1,0,0 | but none for 'cost'
          name,serviceTime,arrivals,a~a,1,1,0~arrivals,,,1 | s.csv:3: give the arrivals in a row or
          name,serviceTime,arrivals,a,b~a,1,1,0,1~b,1,,2,0 | s.csv:3: classes.jobs.routing.b.a: must
          name,serviceTime~a,1 | --population
          name,serviceTime,arrivalRate~~a,1,1~b,,1 | s.csv:4: stations.b.serviceTime: is missing
          name,serviceTime,arrivalRate~a,1,1~a,1,1 | s.csv:3: stations.a: two stations
          name,serviceTime,arrivalRate~a,1,1~"b,1,1 | s.csv:3: a quote is opened
          name,serviceTime,arrivalRate~a,1,1~b,2,1~Total,3,2 | sums the others
          name,serviceTime,arrivalRate,visits~a,1,2,1~b,1,2,3 | is ambiguous beside visits
          name,serviceTime,arrivalRate,visits~a,1,2,1~b,1,, | visits are missing for 'b'
          name,class,serviceTime,servers~a,x,1,2~a,y,1,3 | s.csv:3: stations.a.servers: differs
          name,serviceTime,speedup~a,1,"1,2" | one factor or two
          """)
  void refusesStations(String table, String expected) {
    assertThat(refusal("s.csv", table.replace('~', '\n'))).contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to,p~Büro,007,1~007,Buro,1 | r.csv:3: classes.jobs.routing.007.Buro: there is no
          from,to,p~Büro,007,55 | r.csv:2: classes.jobs.routing.Büro.007: must be a probability
          from,to,p~Büro,007,.5~Büro,007,.5 | r.csv:3: classes.jobs.routing.Büro: the move to
          from,to,p~Büro,007, | r.csv:2: probability: has no value
          from,to~Büro,007 | the column probability is missing
          ,Büro,008~Büro,0,1 | r.csv:1: there is no station '008'
          ,Büro,007~Büro,0,1~Büro,0,0 | r.csv:3: the row of 'Büro' is given twice
          x,y~1,0 | has no header
          0,1,0~1,0,0 | r.csv:1: a matrix without labels needs 2 rows of 2 numbers
          0,1 | needs 2 rows
          0,1~0,0~0,0 | r.csv:3: a matrix without labels
          """)
  void refusesRouting(String table, String expected) {
    assertThatThrownBy(() -> readBoth(STATIONS, table.replace('~', '\n')))
        .hasMessageContaining(expected);
  }

  @Test
  void refusesOptionsThatDoNotApply() {
    assertThatThrownBy(() -> readWith(ModelReader.builder().population(2), STATIONS))
        .hasMessageContaining("has arrival rates");
    assertThatThrownBy(
            () -> readWith(ModelReader.builder().population(2).format(ModelFormat.YAML), ""))
        .hasMessageContaining("only with a table");
  }
}
