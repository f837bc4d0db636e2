package io.queuenet.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.planner.internal.parameter.Parameter;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SettingTest {
  private static final Network QUEUE =
      Network.builder()
          .station("a", s -> s.serviceTime(0.5).serviceScv(3))
          .customerClass("x", c -> c.arrivalRate(1).route("a"))
          .build();

  @Test
  void everyAttributeHasASettingOfItsNameAndType() throws ReflectiveOperationException {
    // One name for all that may share it, so that any factory can be given it.
    FlatNetwork stations =
        FlatNetwork.of(
            Network.builder()
                .station("n", s -> s.serviceTime(1))
                .resource("n", r -> r.units(1))
                .customerClass("n", c -> c.arrivals("n", 1))
                .build());
    FlatNetwork operations =
        FlatNetwork.of(QUEUE.toBuilder().operation("n", o -> o.route("a")).build());
    Set<Attribute> reached = EnumSet.noneOf(Attribute.class);
    for (var factory : Setting.class.getMethods()) {
      if (!Modifier.isStatic(factory.getModifiers()) || factory.getName().equals("choice")) {
        continue;
      }
      Object[] arguments =
          Arrays.stream(factory.getParameterTypes())
              .map(type -> type == int.class ? (Object) 1 : "n")
              .toArray();
      Setting<?> setting = (Setting<?>) factory.invoke(null, arguments);
      FlatNetwork network = setting.toString().startsWith("operations") ? operations : stations;
      Parameter parameter = setting.in(network);
      assertThat(parameter).isEqualTo(Parameter.parse(network, setting.toString()));
      Attribute attribute = parameter.attribute();
      assertThat(factory.getName().toLowerCase(Locale.ROOT))
          .endsWith(attribute.toString().replaceAll("breakdowns|\\.", "").toLowerCase(Locale.ROOT));
      assertThat(((ParameterizedType) factory.getGenericReturnType()).getActualTypeArguments())
          .as(factory.getName())
          .containsExactly(typeOf(attribute));
      reached.add(attribute);
    }
    assertThat(reached).containsExactlyInAnyOrder(Attribute.values());
  }

  private static Class<?> typeOf(Attribute attribute) {
    return switch (attribute.unit()) {
      case COUNT, SERVERS -> Integer.class;
      case FLAG -> Boolean.class;
      default ->
          attribute.choices().isEmpty()
              ? Double.class
              : attribute.choices().get(0).getDeclaringClass();
    };
  }

  /** M/G/1 takes S (1 + u (1 + scv) / (2 (1 - u))) in order, and S / (1 - u) when shared. */
  @Test
  void aSweepVariesAChoice() {
    List<Scenario> rows = new ArrayList<>();
    Sweep.of(QUEUE)
        .vary(Setting.discipline("a"), List.of(Discipline.FCFS, Discipline.PS))
        .varyRange(Setting.arrivalRate("x"), 1, 1.5, 0.5)
        .run(rows::add);
    assertThat(rows.stream().mapToDouble(row -> row.classes().get(0).responseTime()).toArray())
        .containsExactly(new double[] {1.5, 3.5, 1, 2}, within(1e-9));
    assertThat(rows.get(2).label()).isEqualTo("stations.a.discipline=ps, classes.x.arrivalRate=1");
  }

  @Test
  void valuesComeBackAsTheyWereSet() {
    PreparedSolver prepared =
        PreparedSolver.of(QUEUE)
            .set(Setting.capacity("a"), 7)
            .set(Setting.serviceTime("a"), 2)
            .set(Setting.fullBatches("a"), true)
            .set(Setting.choice("stations.a.discipline"), "priority");
    assertThat(ReadBack.of(prepared.network()))
        .isEqualTo(
            ReadBack.of(
                QUEUE.toBuilder()
                    .station(
                        "a",
                        s ->
                            s.capacity(7)
                                .serviceTime(2)
                                .fullBatches(true)
                                .discipline(Discipline.PRIORITY))
                    .build()));
    assertThat(
            ReadBack.of(
                PreparedSolver.of(QUEUE).set(Setting.capacity("a"), Network.UNLIMITED).network()))
        .isEqualTo(ReadBack.of(QUEUE));
  }

  @Test
  void namesAreNeverTakenApart() {
    Network network =
        Network.builder()
            .station("a", s -> s.serviceTime(1))
            .station("a.serviceTime", s -> s.serviceTime(1))
            .customerClass("cost", c -> c.arrivalRate(0.1).route("a"))
            .build();
    Network edited = PreparedSolver.of(network).set(Setting.serviceTime("a", "cost"), 2).network();
    assertThat(edited.station("a").serviceTime("cost")).hasValue(2);
  }

  @Test
  void mistakesNameTheirPlace() {
    PreparedSolver prepared = PreparedSolver.of(QUEUE);
    assertThatThrownBy(() -> prepared.set(Setting.servers("b"), 2))
        .hasMessageContainingAll("stations.b.servers", "no station 'b'");
    assertThatThrownBy(() -> prepared.set(Setting.choice("stations.a.whenFull"), "blok"))
        .hasMessageContaining("did you mean 'block'?");
    assertThatThrownBy(() -> prepared.set(Setting.choice("stations.a.servers"), "2"))
        .hasMessageContaining("not a choice");
    assertThatThrownBy(() -> Sweep.of(QUEUE).vary(Setting.servers("a"), 1.5))
        .hasMessageContaining("whole number");
    assertThatThrownBy(
            () -> Sweep.of(QUEUE).vary(Setting.servers("a"), 1).vary("stations.a.servers", 2))
        .hasMessageContaining("varied twice");
  }
}
