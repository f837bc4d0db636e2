package io.queuenet.io.internal.jsim;

import static io.queuenet.io.internal.jsim.Sim.RANDOM;
import static io.queuenet.io.internal.jsim.Sim.buffer;
import static io.queuenet.io.internal.jsim.Sim.exponential;
import static io.queuenet.io.internal.jsim.Sim.fork;
import static io.queuenet.io.internal.jsim.Sim.join;
import static io.queuenet.io.internal.jsim.Sim.node;
import static io.queuenet.io.internal.jsim.Sim.open;
import static io.queuenet.io.internal.jsim.Sim.order;
import static io.queuenet.io.internal.jsim.Sim.part;
import static io.queuenet.io.internal.jsim.Sim.region;
import static io.queuenet.io.internal.jsim.Sim.router;
import static io.queuenet.io.internal.jsim.Sim.section;
import static io.queuenet.io.internal.jsim.Sim.server;
import static io.queuenet.io.internal.jsim.Sim.sim;
import static io.queuenet.io.internal.jsim.Sim.timed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.io.ModelFormat;
import io.queuenet.io.Models;
import io.queuenet.model.Network;
import io.queuenet.result.Result;
import io.queuenet.result.StationResult;
import io.queuenet.sim.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** JSIM's systems give the answers of their closed forms, and ours the same once written. */
class JsimAnswersTest {
  private static final String GO = router(RANDOM, RANDOM);
  private static final String SERVER = server(1, exponential(1), exponential(1));
  private static final String A = node("a", SERVER, GO);
  private static final String B = node("b", SERVER, GO);
  private static final String FORKED = "in>f f>a f>b a>j b>j j>out";
  private static final String JOIN = node("j", join(), GO);

  private static Result simulate(Network network) {
    return Simulator.builder()
        .seed(1)
        .events(1_000_000)
        .threads(1)
        .build()
        .simulate(network)
        .estimate();
  }

  private static Result solve(double rate, String links, String... parts) {
    String source = node("in", timed("RandomSource", exponential(rate)), GO);
    String sink = node("out", section("JobSink"));
    return simulate(
        Models.read("m.jsimg", sim(links, open("A"), source, sink, String.join("", parts))));
  }

  private static void assertNear(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(3));
  }

  /** At a load of 1, the four states of M/M/1/3 are equally likely. */
  @Test
  void aQueueAndARegionDropAlike() {
    for (String parts :
        new String[] {node("a", buffer(3, "drop"), SERVER, GO), A + region("a", 3)}) {
      Result result = solve(1, "in>a a>out", parts);
      assertNear(result.station("a").customers(), 1.5);
      assertNear(result.classes().get(0).lossProbability(), 0.25);
    }
  }

  /** One more job is at the station and one at the source: 0 to 4 in all, of which 3 are seen. */
  @Test
  void aStalledSourceAddsTwoPlaces() {
    StationResult station =
        solve(1, "in>a a>out", node("a", buffer(2, "BAS blocking"), SERVER, GO)).station("a");
    assertNear(station.throughput(), 0.8);
    assertNear(station.customers(), (1 + 2 + 3 + 3) / 5.0);
  }

  /** With a patience equal to the service time, the number present is Poisson. */
  @Test
  void reneging() {
    String line = Sim.reneging("Exponential", "lambda=1");
    assertNear(solve(2, "in>a a>out", node("a", line, SERVER, GO)).station("a").customers(), 2);
  }

  /** Flatto and Hahn, and Nelson and Tantawi: (1.5 - ρ/8) / (μ - λ). */
  @Test
  void twoBranches() {
    Result result = solve(0.5, FORKED, node("f", fork(1, -1)), A, B, JOIN);
    assertNear(result.classes().get(0).responseTime(), (1.5 - 0.5 / 8) / 0.5);
  }

  /** M/G/1, whose service is the longer of two exponentials: mean 1.5, second moment 3.5. */
  @Test
  void oneJobAtATime() {
    Result result = solve(0.3, FORKED, node("f", fork(1, 1)), A, B, JOIN);
    assertNear(result.classes().get(0).responseTime(), 1.5 + 0.3 * 3.5 / (2 * 0.55));
  }

  /** One customer waits for the longer of two exponentials, wherever its cycles are counted. */
  @ParameterizedTest
  @ValueSource(strings = {"f", "a", "j"})
  void aClosedForkWithAnyReference(String reference) {
    String file =
        sim(
            "f>a f>b a>j b>j j>f",
            Sim.closed("A", 1, reference),
            node("f", fork(1, -1)),
            A,
            B,
            JOIN);
    assertNear(simulate(Models.read("m.jsimg", file)).classes().get(0).throughput(), 1 / 1.5);
  }

  /** Each station is E2/M/1, whose root at a load of 1/2 is (3 - √5) / 2. */
  @Test
  void roundRobin() {
    String balancer = node("r", router(part("RoundRobinStrategy", "Round Robin")));
    Result result = solve(1, "in>r r>a r>b a>out b>out", balancer, A, B);
    assertNear(result.station("b").responseTime(), 1 / (1 - (3 - Math.sqrt(5)) / 2));
  }

  /** Cobham's formula. */
  @Test
  void theLargerPriorityGoesFirst() {
    String file =
        sim(
            "in>a a>out",
            open("low", 1),
            open("high", 5),
            node("in", timed("RandomSource", exponential(0.2), exponential(0.2)), GO),
            node("a", order("TailStrategyPriority", "TailStrategyPriority"), SERVER, GO),
            node("out", section("JobSink")));
    Result result = simulate(Models.read("m.jsimg", file));
    assertNear(result.classes().get(0).responseTime(), 1 + 0.4 / (0.8 * 0.6));
    assertNear(result.classes().get(1).responseTime(), 1 + 0.4 / 0.8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"balancers", "blocking", "buffers", "forks", "priorities", "regions", "threads"})
  void whatIsWrittenReadsBackWithTheSameAnswers(String name) {
    Network model = Models.read("m.yaml", Models.resource("jsim/" + name + ".yaml"));
    Result copy = simulate(Models.read("m.jsimg", Models.write(model, ModelFormat.JSIM)));
    for (StationResult station : simulate(model).stations()) {
      double customers = 0;
      double throughput = 0;
      for (StationResult replica : copy.stations()) {
        if (replica.name().matches(station.name() + "( \\d+)?")) {
          customers += replica.customers();
          throughput += replica.throughput();
        }
      }
      assertNear(customers, station.customers());
      assertNear(throughput, station.throughput());
    }
  }
}
