package io.queuenet.io.internal.jmt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.io.ModelFormat;
import io.queuenet.io.Models;
import io.queuenet.io.internal.text.Source;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JmvaTest {
  private static final String SHOP = Models.resource("shop.jmva");

  private static String withWhatIfs(String model, String... attributes) {
    return model.replace(
        "</model>", "<whatIf " + String.join("/><whatIf ", attributes) + "/></model>");
  }

  private static List<WhatIf.Scenario> scenarios(String model) {
    return WhatIf.read(Source.of(new ByteArrayInputStream(model.getBytes(UTF_8)), "m.jmva"));
  }

  private static FlatNetwork only(String model, String attributes) {
    List<WhatIf.Scenario> scenarios = scenarios(withWhatIfs(model, attributes));
    assertThat(scenarios).hasSize(1);
    return FlatNetwork.of(scenarios.get(0).network());
  }

  @Test
  void readsStationsOfEveryKind() {
    FlatNetwork network = Models.read("m.jmva", SHOP);
    assertThat(network.stations().servers()).containsExactly(Network.INFINITE_SERVERS, 2, 1);
    assertThat(network.stations().discipline()).endsWith(Discipline.PS, Discipline.PS);
    assertThat(network.stations().speedup()[2]).containsExactly(1, 2, 4, 4);
    assertThat(network.stops().serviceTime()).containsExactly(5, 0.5, 2, 4, 0.25, 4);
    assertThat(network.stops().visits()).containsExactly(1, 4, 1, 1, 2, 3);
    assertThat(network.warnings()).isEmpty();
    assertThat(scenarios(SHOP)).isEmpty();
  }

  @Test
  void writesOneLoadDependentTimeForEachCustomer() {
    Network larger = Models.read("m.jmva", SHOP.replace("population=\"3\"", "population=\"5\""));
    assertThat(larger.warnings()).singleElement().asString().contains("'disk'", "last time");
    assertThat(Models.write(larger, ModelFormat.JMVA)).contains(">2;1;0.5;0.5;0.5;0.5<");
  }

  @Test
  void matchesClassesByPositionAndSaysSo() {
    FlatNetwork network = Models.read("m.jmva", SHOP.replace("\"A\">5<", "\"B\">5<"));
    assertThat(network.stops().serviceTime()[0]).isEqualTo(5);
    assertThat(network.warnings()).singleElement().asString().contains("by position");
  }

  @Test
  void readsTheDialectOfLqns() {
    String model =
        withWhatIfs(
            SHOP.replace("listation", "ldstation")
                .replace("servers=\"2\"", "servers=\"$m\"")
                .replace(">5<", ">$Z<")
                .replace("refStation=\"cpu\"", "refStation=\"users\""),
            "className='A' type='Think Time' values='9'",
            "stationName='cpu' type='Number of Servers' values='3;4'");
    FlatNetwork network = Models.read("m.jmva", model);
    assertThat(network.servers(1)).isEqualTo(3);
    assertThat(network.stations().isLoadDependent(1)).isFalse();
    assertThat(network.stops().serviceTime()[0]).isEqualTo(9);
    assertThat(scenarios(model))
        .extracting(s -> s.varied() + "=" + s.network().servers(1))
        .containsExactly("stations.cpu.servers=3", "stations.cpu.servers=4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          type="Customer Numbers" className="B" values="2.0" | 3 | 2
          type="Number of Customers" values="2" | 6 | 2
          type="Population Mix" className="B" values="0.75000000001" | 1 | 3
          """)
  void variesPopulations(String whatIf, int first, int second) {
    assertThat(only(SHOP, whatIf).classes())
        .extracting(FlatClass::population)
        .containsExactly(first, second);
  }

  @Test
  void variesDemandsAndRates() {
    String demands = "type='Service Demands' stationName='cpu' values='6' ";
    assertThat(only(SHOP, demands + "className='A'").stops().serviceTime()[1]).isEqualTo(1.5);
    assertThat(only(SHOP, demands).stops().serviceTime()).containsExactly(5, 3, 2, 4, 1.5, 4);
    String mixed =
        SHOP.replace("closedclass name=\"B\" population=\"1\"", "openclass name='B' rate='0.25'");
    String rates = "type='Arrival Rates' values='0.5' ";
    assertThat(only(mixed, rates).classes().get(1).arrivalRate()).isEqualTo(0.125);
    assertThat(only(mixed, rates + "className='B'").classes().get(1).arrivalRate()).isEqualTo(0.5);
  }

  @Test
  void aBadWhatIfStopsOnlyTheSweep() {
    String model = withWhatIfs(SHOP, "type='Customer Numbers' values='1.5'");
    assertThat(Models.read("m.jmva", model).classNames()).containsExactly("A", "B");
    assertThatThrownBy(() -> scenarios(model)).hasMessageContaining("gives 4.5 customers");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4;2;1;1 | 4;3;1;1 | m.jmva:17: station 'disk': load-dependent service times that vary
          4;2;1;1 | 4;2;0;1 | infinite rate
          4;2;1;1 | 3/n | m.jmva:18: station 'disk', service time: '3/n' is not a number
          >5< | >$Z< | station 'users': has a $variable
          listation | forkstation | <forkstation> is not a supported kind
          </stations> | </stations><blockingRegion/> | finite capacity regions
          <visit customerclass="B">3</visit> | <!-- --> | 1 entries for 2 classes
          name="cpu" | name="disk" | m.jmva:17: stations.disk: two stations
          </parameters> | </parameter> | m.jmva:23: not valid XML
          """)
  void refuses(String good, String bad, String expected) {
    assertThat(Models.refusal("m.jmva", SHOP.replace(good, bad))).contains(expected);
  }

  @Test
  void theLargerPriorityGoesFirst() {
    String equal = SHOP.replace("listation", "holstation");
    String unequal = equal.replace("population=\"1\"", "population='1' priority='2'");
    assertThat(Models.read("m.jmva", equal).stations().discipline()[1]).isEqualTo(Discipline.PS);
    FlatNetwork network = Models.read("m.jmva", unequal);
    assertThat(network.stations().discipline()[1]).isEqualTo(Discipline.PRIORITY);
    assertThat(network.classes()).extracting(c -> c.priority()).containsExactly(2, 0);
    assertThat(
            Models.read("m.jmva", unequal.replace("holstation", "prsstation"))
                .stations()
                .discipline()[1])
        .isEqualTo(Discipline.PRIORITY_PR);
  }
}
