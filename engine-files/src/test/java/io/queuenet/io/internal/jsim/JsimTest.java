package io.queuenet.io.internal.jsim;

import static io.queuenet.io.internal.jsim.Sim.NONE;
import static io.queuenet.io.internal.jsim.Sim.RANDOM;
import static io.queuenet.io.internal.jsim.Sim.classSwitch;
import static io.queuenet.io.internal.jsim.Sim.closed;
import static io.queuenet.io.internal.jsim.Sim.exponential;
import static io.queuenet.io.internal.jsim.Sim.listed;
import static io.queuenet.io.internal.jsim.Sim.node;
import static io.queuenet.io.internal.jsim.Sim.open;
import static io.queuenet.io.internal.jsim.Sim.part;
import static io.queuenet.io.internal.jsim.Sim.router;
import static io.queuenet.io.internal.jsim.Sim.section;
import static io.queuenet.io.internal.jsim.Sim.server;
import static io.queuenet.io.internal.jsim.Sim.sim;
import static io.queuenet.io.internal.jsim.Sim.timed;
import static io.queuenet.io.internal.jsim.Sim.times;
import static io.queuenet.io.internal.jsim.Sim.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.io.ModelFormat;
import io.queuenet.io.Models;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsimTest {
  private static final String SINK = node("out", section("JobSink"));
  private static final String SERVER = server("", exponential(1));
  private static final String ONWARD = router(RANDOM);

  private static FlatNetwork read(String text) {
    return Models.read("m.jsimw", text);
  }

  private static String oneQueue(String... sections) {
    return sim(
        "in>q q>out",
        open("A"),
        node("in", timed("RandomSource", exponential(0.5)), ONWARD),
        node("q", sections),
        SINK);
  }

  private static String queue(String put) {
    return section(
        "Queue", value("size", -1), part("QueuePutStrategy", "NetStrategy", part(put, put)));
  }

  /** The normal's figures are those of the half-normal; the Weibull's, of the Rayleigh. */
  @ParameterizedTest
  @CsvSource({
    "Exponential, lambda=4, 0.25, 1",
    "DeterministicDistr, t=3, 3, 0",
    "Uniform, min=1 max=3, 2, 0.083333333333",
    "Erlang, alpha=2 r=4, 2, 0.25",
    "GammaDistr, alpha=4 beta=0.5, 2, 0.25",
    "HyperExp, p=0.5 lambda1=1 lambda2=0.25, 2.5, 1.72",
    "CoxianDistr, lambda0=1 lambda1=0.5 phi0=0.75, 1.5, 1.222222222222",
    "Pareto, alpha=3 k=2, 3, 0.333333333333",
    "Normal, mean=0 standardDeviation=1, 0.797884560803, 0.570796326795",
    "Normal, mean=100 standardDeviation=1, 100, 0.0001",
    "Lognormal, mu=-0.5 sigma=1, 1, 1.718281828459",
    "Weibull, alpha=2 r=2, 1.772453850906, 0.273239544735"
  })
  void takesEachDistributionsMoments(String law, String settings, double mean, double scv) {
    FlatNetwork network = read(oneQueue(server("", times(law, settings)), ONWARD));
    assertThat(network.stops().serviceTime()[0]).isCloseTo(mean, within(1e-11));
    assertThat(network.stops().serviceScv()[0]).isCloseTo(scv, within(1e-11));
  }

  @Test
  void aPhaseTypeOfTwoEqualStagesIsAnErlang() {
    Moments moments = Moments.phaseType(new double[] {1, 0}, new double[][] {{-2, 2}, {0, -2}});
    assertThat(moments.mean()).isEqualTo(1);
    assertThat(moments.scv()).isEqualTo(0.5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.25, 0.3, 1, 4})
  void writesADistributionWithTheSameMoments(double scv) {
    Network network =
        Network.builder()
            .station("q", s -> s.serviceTime(2).serviceScv(scv))
            .customerClass("A", c -> c.arrivals("q", 0.1).arrivalScv(scv))
            .build();
    FlatNetwork copy = read(Models.write(network, ModelFormat.JSIM));
    assertThat(copy.stops().serviceTime()[0]).isCloseTo(2, within(1e-14));
    assertThat(copy.stops().serviceScv()[0]).isCloseTo(scv, within(1e-14));
    assertThat(copy.stops().arrivalScv()[0]).isCloseTo(scv, within(1e-14));
  }

  @Test
  void bypassesRoutersLoggersAndSwitchesEvenInLoops() {
    FlatNetwork network =
        read(
            sim(
                "in>q q>log log>r r>log r>cs r>out cs>q",
                open("A"),
                open("B"),
                node("in", timed("RandomSource", exponential(2), NONE), router(RANDOM, RANDOM)),
                node("q", server("", exponential(4), exponential(8)), router(RANDOM, RANDOM)),
                node(
                    "log", section("LogTunnel", value("logfileName", "x")), router(RANDOM, RANDOM)),
                node("r", section("ServiceTunnel"), router(RANDOM, listed("out=1"))),
                node("cs", classSwitch("0.5 0.5", "0 1"), router(RANDOM, RANDOM)),
                SINK));
    Models.assertSameModel(
        network,
        Network.builder()
            .station("q", s -> s.serviceTime("A", 0.25).serviceTime("B", 0.125).servers(2))
            .customerClass(
                "A", c -> c.arrivals("q", 2).routing("q", "q", 0.25).switches("q", "q", "B", 0.25))
            .customerClass("B", c -> {})
            .build());
    assertThat(network.warnings()).isEmpty();
  }

  @Test
  void thinsASplitStreamAndRescalesItsProbabilities() {
    FlatNetwork network =
        read(
            sim(
                "in>a in>b a>out b>out",
                open("A"),
                node(
                    "in",
                    timed("RandomSource", times("DeterministicDistr", "t=1")),
                    router(listed("a=1", "b=3"))),
                node("a", SERVER, ONWARD),
                node("b", SERVER, ONWARD),
                SINK));
    assertThat(network.stops().arrivalRate()).containsExactly(0.25, 0.75);
    assertThat(network.stops().arrivalScv()).containsExactly(0.75, 0.25);
    assertThat(String.join("\n", network.warnings())).contains("rescaled", "not Poisson");
  }

  @Test
  void closedClassesSkipSinksAndKeepARouterThatIsTheirReference() {
    FlatNetwork network =
        read(
            sim(
                "r>q q>r q>out",
                closed("A", 3, "r"),
                node("q", SERVER, ONWARD),
                node("r", section("ServiceTunnel"), ONWARD),
                SINK));
    assertThat(network.stationNames()).containsExactly("q", "r");
    assertThat(network.stops().serviceTime()).containsExactly(1, 0);
    assertThat(network.routing().probability()).containsExactly(1, 1);
    assertThat(network.classes().get(0).referenceStop()).isEqualTo(1);
  }

  @Test
  void countsCyclesElsewhereIfTheReferenceIsLeftForGood() {
    String[] parts = {
      closed("A", 3, "a"),
      node("a", SERVER, ONWARD),
      node("b", SERVER, ONWARD),
      node("c", SERVER, ONWARD)
    };
    FlatNetwork network = read(sim("a>b b>c c>b", parts));
    assertThat(network.stops().station()).containsExactly(1, 2);
    assertThat(network.warnings()).singleElement().asString().contains("cycles are counted at");
    assertThat(Models.refusal("m.jsimg", sim("a>b a>c b>b c>c", parts))).contains("separate loops");
  }

  @Test
  void mapsDisciplines() {
    assertThat(read(oneQueue(queue("LCFSPRStrategy"), SERVER, ONWARD)).stations().discipline())
        .containsExactly(Discipline.LCFS_PR);
    assertThat(read(oneQueue(queue("TailStrategyPriority"), SERVER, ONWARD)).warnings()).isEmpty();
    assertThat(read(oneQueue(queue("HeadStrategy"), SERVER, ONWARD)).warnings()).hasSize(1);
  }

  static Stream<Arguments> unsupported() {
    String balking = part("Impatience", "Impatience", part("Balking", "Balking", value("x", 1)));
    return Stream.of(
        arguments("the impatience 'Balking'", section("Queue", balking) + SERVER + ONWARD),
        arguments("(SJFStrategy)", queue("SJFStrategy") + SERVER + ONWARD),
        arguments("a scaler", section("Join") + section("Fork")),
        arguments("Petri net", section("Storage")),
        arguments("the section 'Semaphore'", section("Semaphore")),
        arguments("no valid connection", SERVER + router(part("DisabledRoutingStrategy", "Off"))),
        arguments("has no service time", server("", NONE) + ONWARD),
        arguments("correlated", server("", times("MMPP2Distr", "")) + ONWARD),
        arguments("infinite variance", server("", times("Pareto", "alpha=2 k=1")) + ONWARD),
        arguments("no finite mean", server("", times("Pareto", "alpha=1 k=1")) + ONWARD),
        arguments("load-dependent", server("", part("LoadDependentStrategy", "ld")) + ONWARD),
        arguments("the option 'setup'", server(value("setup", 2), exponential(1)) + ONWARD));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("unsupported")
  void refusesNamingTheNodeAndTheFeature(String feature, String sections) {
    assertThat(Models.refusal("m.jsimg", oneQueue(sections)))
        .contains("m.jsimg:4: node 'q': ", feature);
  }
}
