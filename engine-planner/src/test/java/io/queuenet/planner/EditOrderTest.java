package io.queuenet.planner;

import static io.queuenet.planner.PlanningModels.assertSameResult;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Network;
import io.queuenet.planner.internal.parameter.Change;
import io.queuenet.planner.internal.parameter.Edits;
import io.queuenet.planner.internal.parameter.Parameter;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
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
}
