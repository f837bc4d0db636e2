package io.queuenet.planner;

import static io.queuenet.planner.PlanningModels.assertSameResult;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.model.Network;
import io.queuenet.planner.internal.parameter.Change;
import io.queuenet.planner.internal.parameter.Edits;
import io.queuenet.planner.internal.parameter.Parameter;
import io.queuenet.planner.internal.prepared.FlowReuse;
import io.queuenet.planner.internal.prepared.Preparation;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Edits apply in order, however they are grouped, and equal a model that is built afresh. */
class EditOrderTest {
  private static final String RATE = "classes.x.arrivalRate";
  private static final String AT_A = "classes.x.arrivals.a";

  private static final Network PAIR =
      Network.builder()
          .station("a", s -> s.serviceTime(0.1))
          .station("b", s -> s.serviceTime(0.1))
          .customerClass("x", c -> c.arrivals("a", 1).arrivals("b", 1))
          .build();

  private static double[] flows(PreparedSolver prepared) {
    return prepared.solve().values(Measure.THROUGHPUT);
  }

  @Test
  void aLaterRateScalesWhatEarlierEditsLeft() {
    assertThat(flows(PreparedSolver.of(PAIR).set(RATE, 4).set(AT_A, 1).set(RATE, 3)))
        .containsExactly(1, 2);
    assertThat(flows(PreparedSolver.of(PAIR).set(AT_A, 3).set(RATE, 2).set(AT_A, 1)))
        .containsExactly(1, 0.5);
  }

  @Test
  void aRateOfZeroEmptiesEveryEntryPoint() {
    PreparedSolver prepared = PreparedSolver.of(PAIR).set(RATE, 0);
    assertThat(flows(prepared)).containsExactly(0, 0);
    assertThat(flows(prepared.set(AT_A, 1))).containsExactly(1, 0);
    assertThat(flows(prepared.set(RATE, 3))).containsExactly(3, 0);
  }

  @Test
  void aSweepAppliesItsAxesInOrder() {
    List<double[]> rows = new ArrayList<>();
    Sweep.of(PAIR)
        .vary(RATE, 0, 4)
        .vary(AT_A, 1)
        .run(row -> rows.add(row.result().values(Measure.THROUGHPUT)));
    Sweep.of(PAIR)
        .vary(AT_A, 3)
        .vary(RATE, 2)
        .run(row -> rows.add(row.result().values(Measure.THROUGHPUT)));
    assertThat(rows)
        .containsExactly(new double[] {1, 0}, new double[] {1, 2}, new double[] {1.5, 0.5});
  }

  @Test
  void aRefusalDropsEditsByArrayToo() {
    PreparedSolver prepared = PreparedSolver.of(PAIR);
    prepared.serviceTimes(new double[] {0.2, 0.3}).servers(new int[] {2, 2});
    prepared.set("classes.x.routing.a.a", 0.7).set("classes.x.routing.a.b", 0.7);
    assertThatThrownBy(prepared::solve).isInstanceOf(InvalidModelException.class);
    assertSameResult(prepared.solve(), Solver.create().solve(PAIR));
  }

  private static PlainModel model(Random random, int seed) {
    return new PlainModel(random, seed % 5 == 0 ? 70 : 4, 2 + seed % 2);
  }

  @Test
  void anyEditsEqualTheModelBuiltAfresh() {
    for (int seed = 0; seed < 120; seed++) {
      Random random = new Random(seed);
      PlainModel model = model(random, seed);
      PreparedSolver prepared = PreparedSolver.of(model.build());
      for (int step = 0; step < 40; step++) {
        switch (random.nextInt(12)) {
          case 0 -> model.editAll(prepared);
          case 1, 2, 3 -> model.editStation(prepared::set);
          default -> model.edit(prepared::set);
        }
        if (random.nextInt(1 + seed % 7) == 0) {
          Result fresh = Solver.create().solve(model.build());
          Result result = prepared.solve();
          assertSameResult(result, fresh);
          if (random.nextInt(4) == 0) {
            assertSameResult(Solver.create().solve(result.network()), fresh);
            assertSameResult(Solver.create().solve(prepared.network()), fresh);
          }
        }
      }
    }
  }

  /** Sweeps and the command line hand over all their edits at once. */
  @Test
  void oneBatchOfEditsEqualsTheModelBuiltAfresh() {
    for (int seed = 0; seed < 300; seed++) {
      PlainModel model = model(new Random(seed), seed);
      FlatNetwork start = FlatNetwork.of(model.build());
      List<Change> changes = new ArrayList<>();
      for (int step = 0; step < 12; step++) {
        model.edit((path, value) -> changes.add(Parameter.parse(start, path).to(start, value)));
      }
      assertSameResult(
          Solver.create().solve(Edits.apply(start, changes)), Solver.create().solve(model.build()));
    }
  }

  @Test
  void theSystemModelHasAPathToEveryAttribute() {
    FlatNetwork network = FlatNetwork.of(new SystemModel().build());
    Set<Attribute> reached =
        EnumSet.of(Attribute.ARRIVAL_RATE, Attribute.ARRIVAL_SCALE); // PlainModel's
    for (String path : SystemModel.CHOICES.keySet()) {
      Parameter parameter = Parameter.parse(network, path);
      assertThat(parameter.path(network)).isEqualTo(path);
      reached.add(parameter.attribute());
    }
    assertThat(reached).containsExactlyInAnyOrder(Attribute.values());
  }

  /** A batch is refused just where the builders refuse its outcome, and then leaves no trace. */
  @Test
  void editsOfEveryAttributeEqualTheNetworkBuiltAfresh() {
    int refused = 0;
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      SystemModel model = new SystemModel();
      FlatNetwork start = FlatNetwork.of(model.build());
      Preparation prepared = new Preparation(start, Solver.create().dispatch());
      Flows flows = FlowSolver.solve(start);
      for (int step = 0; step < 15; step++) {
        SystemModel next = new SystemModel(model);
        List<String> edits = new ArrayList<>();
        for (int left = 1 + random.nextInt(1 + seed % 12); left > 0; left--) {
          next.edit(
              random,
              (path, value) -> {
                edits.add(path + "=" + value);
                prepared.add(Parameter.parse(start, path).to(start, value));
              });
        }
        if (catchThrowable(next::build) instanceof InvalidModelException) {
          assertThatThrownBy(prepared::network, "seed %d: %s", seed, edits)
              .isInstanceOf(InvalidModelException.class);
          refused++;
        } else {
          model = next;
        }
        FlatNetwork edited = prepared.network();
        assertThat(ReadBack.of(edited))
            .as("seed %d: %s", seed, edits)
            .containsAllEntriesOf(ReadBack.of(model.build()));
        flows = FlowReuse.flows(flows, edited, Execution.SERIAL);
        assertThat(flows.rate()).containsExactly(FlowSolver.solve(edited).rate(), within(1e-12));
      }
    }
    assertThat(refused).isBetween(30, 450);
  }

  /**
   * Only a station's times and servers may be patched in; anything else concerns the others too.
   */
  @Test
  void anEditThatEndsProductFormIsNotPatchedIn() {
    double[] ones = new double[70];
    Arrays.fill(ones, 1);
    Network plain = Network.fromArrays(ones).openClass(0.5, ones).build();
    PreparedSolver prepared =
        PreparedSolver.of(plain, Solver.builder().method(Method.JACKSON).build());
    prepared.solve();
    assertThat(prepared.servers(1, 2).solve().exact()).isTrue();
    assertThatThrownBy(prepared.set("stations.s0.capacity", 3)::solve)
        .hasMessageContaining("capacity");
    Result restored = prepared.set("stations.s0.capacity", Double.POSITIVE_INFINITY).solve();
    assertSameResult(
        restored,
        Solver.create().solve(plain.toBuilder().station("s1", s -> s.servers(2)).build()));
  }
}
