package io.queuenet.io.internal.jsim;

import static io.queuenet.io.internal.jsim.Sim.NONE;
import static io.queuenet.io.internal.jsim.Sim.RANDOM;
import static io.queuenet.io.internal.jsim.Sim.buffer;
import static io.queuenet.io.internal.jsim.Sim.closed;
import static io.queuenet.io.internal.jsim.Sim.drops;
import static io.queuenet.io.internal.jsim.Sim.exponential;
import static io.queuenet.io.internal.jsim.Sim.fork;
import static io.queuenet.io.internal.jsim.Sim.forkByChance;
import static io.queuenet.io.internal.jsim.Sim.forkOfClasses;
import static io.queuenet.io.internal.jsim.Sim.guard;
import static io.queuenet.io.internal.jsim.Sim.join;
import static io.queuenet.io.internal.jsim.Sim.node;
import static io.queuenet.io.internal.jsim.Sim.open;
import static io.queuenet.io.internal.jsim.Sim.order;
import static io.queuenet.io.internal.jsim.Sim.part;
import static io.queuenet.io.internal.jsim.Sim.quorum;
import static io.queuenet.io.internal.jsim.Sim.region;
import static io.queuenet.io.internal.jsim.Sim.reneging;
import static io.queuenet.io.internal.jsim.Sim.router;
import static io.queuenet.io.internal.jsim.Sim.section;
import static io.queuenet.io.internal.jsim.Sim.server;
import static io.queuenet.io.internal.jsim.Sim.sim;
import static io.queuenet.io.internal.jsim.Sim.timed;
import static io.queuenet.io.internal.jsim.Sim.times;
import static io.queuenet.io.internal.jsim.Sim.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.queuenet.io.ModelFormat;
import io.queuenet.io.Models;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What JSIM's buffers, forks, regions and policies become in our model, and which are refused. */
class JsimSystemsTest {
  private static final String GO = router(RANDOM, RANDOM);
  private static final String SERVER = server(1, exponential(1), exponential(2));
  private static final String A = node("a", SERVER, GO);
  private static final String B = node("b", SERVER, GO);
  private static final String FORKED = "in>f f>a f>b a>j b>j j>out";
  private static final String FORK = node("f", fork(1, -1));
  private static final String JOIN = node("j", join(), GO);
  private static final String BAS = "BAS blocking";

  /** Adds a source of class A, a class B that it does not make, and a sink. */
  private static String system(String links, String... parts) {
    return sim(
        links,
        open("A"),
        open("B"),
        node("in", timed("RandomSource", exponential(0.5), NONE), GO),
        node("out", section("JobSink")),
        String.join("\n", parts));
  }

  private static String both(String links, String... parts) {
    return system(links, parts).replace(NONE, exponential(0.25));
  }

  private static String policy(String kind) {
    return router(part(kind, "Some"));
  }

  private static String yaml(String file) {
    return Models.write(Models.read("m.jsimg", file), ModelFormat.YAML)
        .replace("\"", "")
        .replaceAll("\\s+", " ");
  }

  static Stream<Arguments> translations() {
    return Stream.of(
        arguments(
            "capacity: 3, whenFull: block",
            system("in>a a>b b>out", A, node("b", buffer(3, BAS), SERVER, GO))),
        arguments(
            "{name: a, serviceTime: 1}",
            system("in>a a>out", node("a", buffer(3, "waiting queue"), SERVER, GO))),
        arguments(
            "capacity: 3, whenFull: {B: wait}",
            both("in>a a>out", node("a", buffer(3, "drop", "waiting queue"), SERVER, GO))),
        arguments(
            "{name: a, serviceTime: 1}",
            system(FORKED, FORK, node("a", buffer(3, BAS), SERVER, GO), B, JOIN)),
        arguments(
            "{name: r, serviceTime: 0}",
            system("in>a a>r r>b b>out", A, node("r", GO), node("b", buffer(3, BAS), SERVER, GO))),
        arguments(
            "{name: a, serviceTime: 1}",
            sim("a>b b>a", closed("A", 3, "a"), node("a", buffer(3, "drop"), SERVER, GO), B)),
        arguments(
            "{name: a places, units: 2, stations: [a]}",
            system(
                "in>a a>out",
                node(
                    "a",
                    buffer(2, "waiting queue"),
                    SERVER.replace("'Server'", "'PSServer'"),
                    GO))),
        arguments(
            "parallel: [a, a, b, b] waitFor: 3",
            system(FORKED, node("f", fork(2, -1)), A, B, node("j", join(quorum(3)), GO))),
        arguments(
            "{name: f places, units: 2, capacity: 5}",
            system(FORKED, node("f", buffer(3, "drop"), fork(1, 2)), A, B, JOIN)),
        arguments(
            "arrivals: f (A): 0.125 f (A) 2: 0.375",
            system(FORKED, node("f", fork(1, -1, forkByChance("a=1", "b=0.25"))), A, B, JOIN)),
        arguments("parallel: [a, b] waitFor: 0", system("in>f f>a f>b a>out b>out", FORK, A, B)),
        arguments(
            "parallel: [a, f (A) not awaited] - name: f (A) not awaited parallel: [b] waitFor: 0",
            system(
                FORKED,
                node("f", fork(1, -1, forkOfClasses("a A=1", "b B=1"))),
                A,
                B,
                node("j", join(guard("A=1 B=0")), GO))),
        arguments(
            "station: a serviceTime: 0.5",
            system(
                "in>f f>a a>j j>out", node("f", fork(1, -1, forkOfClasses("a A=1 B=1"))), A, JOIN)),
        arguments(
            "{name: pool, units: 4, stations: [a, b]}",
            system(FORKED, FORK, A, B, JOIN, region("a b", 4, drops("A", false)))),
        arguments(
            "{name: pool, units: 2, capacity: 2, stations: [a]}",
            system("in>a a>out", A, region("a", 5, "<classWeight jobClass='A' weight='2'/>"))),
        arguments(
            "{name: pool (B), units: 1, capacity: 1, stations: [a], classes: [B]}",
            both(
                "in>a a>out",
                A,
                region("a", -1, "<classConstraint jobClass='B' maxJobsPerClass='1'/>"))),
        arguments(
            "routing: a: {r (A): 1} r (A): {b: 1}",
            system("in>a a>r r>b b>out", A, node("r", GO), B, region("a b", 2))),
        arguments(
            "a: {b: 0.5, out (A): 0.5} balancing: a: round-robin",
            system("in>a a>b a>out b>out", node("a", SERVER, policy("RoundRobinStrategy")), B)),
        arguments(
            "r (A): {a: 0.5, b: 0.5} balancing: r (A): shortest-queue",
            system(
                "in>r r>a r>b a>out b>out",
                node("r", policy("ShortestQueueLengthRoutingStrategy")),
                A,
                B)),
        arguments(
            "routing: a: {b: 1}",
            system(
                "in>a a>b b>out", node("a", SERVER, policy("FastestServiceRoutingStrategy")), B)),
        arguments(
            "discipline: priority-pr} classes: - name: A priority: 3",
            both(
                    "in>a a>out",
                    node("a", order("TailStrategy", "FCFSPRStrategyPriority"), SERVER, GO))
                .replace(open("B"), open("B", 3))),
        arguments(
            "{name: a, serviceTime: 1}",
            system(
                "in>a a>out",
                node("a", section("Queue", value("size", 2), value("drop", false)), SERVER, GO))),
        arguments(
            "parallel: [a, b] waitFor: 1",
            system(FORKED + " f>j", FORK, A, B, node("j", join(quorum(2)), GO))),
        arguments(
            "arrivals: in (A): 0.5 arrivalScv: 0 routing: in (A): {a: 0.5, b: 0.5}",
            system(
                    "in>r r>a r>b a>out b>out",
                    node("r", GO),
                    node("a", buffer(1, "drop"), SERVER, GO),
                    B)
                .replace(exponential(0.5), times("DeterministicDistr", "t=2"))),
        arguments(
            "arrivals: a: 0.5 arrivalScv: 0",
            system("in>r r>a a>out", node("r", GO), node("a", buffer(1, "drop"), SERVER, GO))
                .replace(exponential(0.5), times("DeterministicDistr", "t=2"))),
        arguments(
            "patience: 4",
            system("in>a a>out", node("a", reneging("Exponential", "lambda=0.25"), SERVER, GO))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("translations")
  void translates(String expected, String file) {
    assertThat(yaml(file)).contains(expected);
  }

  static Stream<Arguments> refusals() {
    String finite = node("a", buffer(2, "drop"), SERVER, GO);
    return Stream.of(
        arguments(
            "never replaces a closed customer", sim("a>b b>a", closed("A", 3, "a"), finite, B)),
        arguments(
            "keeps its place for ever", system(FORKED, node("f", fork(1, 2)), finite, B, JOIN)),
        arguments(
            "the drop rule 'retrial'",
            system("in>a a>out", node("a", buffer(2, "retrial"), SERVER, GO))),
        arguments(
            "not exponential",
            system("in>a a>out", node("a", reneging("DeterministicDistr", "t=1"), SERVER, GO))),
        arguments(
            "never fires: it waits for 3",
            system(FORKED, FORK, A, B, node("j", join(quorum(3)), GO))),
        arguments(
            "never fires: it waits for 2",
            system(FORKED.replace("b>j", "b>out"), FORK, A, B, JOIN)),
        arguments("a join only sometimes", system(FORKED + " b>out", FORK, A, B, JOIN)),
        arguments(
            "different joins",
            system(FORKED.replace("b>j", "b>k k>out"), FORK, A, B, JOIN, node("k", join(), GO))),
        arguments("return to this fork", system(FORKED + " a>f", FORK, A, B, JOIN)),
        arguments(
            "a guard that is not a count",
            system(
                FORKED,
                node("f", fork(1, -1, forkOfClasses("a A=2", "b B=2"))),
                A,
                B,
                node("j", join(guard("A=1 B=1")), GO))),
        arguments("the fork 'f' as a member", system(FORKED, FORK, A, B, JOIN, region("f a b", 2))),
        arguments("the join 'j' as a member", system(FORKED, FORK, A, B, JOIN, region("a b j", 2))),
        arguments(
            "sharing 'a' with another region",
            system("in>a a>out", A, region("a", 2), region("a", 3))),
        arguments(
            "drops some classes and lets others wait",
            both("in>a a>out", A, region("a", 2, drops("A", true), drops("B", false)))),
        arguments(
            "unequal weights",
            both("in>a a>out", A, region("a", 4, "<classWeight jobClass='A' weight='2'/>"))),
        arguments(
            "(LeastUtilizationRoutingStrategy)",
            system(
                "in>a a>b a>out b>out",
                node("a", SERVER, policy("LeastUtilizationRoutingStrategy")),
                B)),
        arguments(
            "by shortest-queue to 'out'",
            system(
                "in>a a>b a>out b>out",
                node("a", SERVER, policy("ShortestQueueLengthRoutingStrategy")),
                B)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("refusals")
  void refusesByName(String cause, String file) {
    assertThat(Models.refusal("m.jsimg", file)).contains("m.jsimg:", cause);
  }
}
