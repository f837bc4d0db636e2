package io.queuenet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuenet.cli.internal.view.VerificationAnnex;
import io.queuenet.model.Network;
import io.queuenet.report.internal.output.Fields;
import io.queuenet.report.internal.output.TextOutput;
import io.queuenet.sim.Simulator;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

/** A verification covers what real systems add. */
class VerificationAnnexTest {
  /** M/M/1/1 at a load of 1 loses half. */
  @Test
  void lossesOperationsAndResourcesAreCompared() {
    Network network =
        Network.builder()
            .station("q", s -> s.serviceTime(1).capacity(1))
            .resource("threads", r -> r.units(5))
            .operation("work", o -> o.hold("threads").route("q"))
            .customerClass("c", c -> c.arrivalRate(1).route("work"))
            .build();
    Simulator simulator = Simulator.builder().events(100_000).build();
    VerificationAnnex annex =
        new VerificationAnnex(simulator.simulate(network).estimate(), simulator.simulate(network));
    assertSimulated(annex.customerClass(0), "lossProbability", 0.5);
    assertSimulated(annex.station(0), "blockingProbability", 0.5);
    assertSimulated(annex.operation(0), "responseTime", 1);
    assertSimulated(annex.resource(0), "busyUnits", 0.5);
    StringWriter text = new StringWriter();
    annex.text(new TextOutput(text, TextOutput.DEFAULT_WIDTH, 10));
    assertThat(text.toString())
        .containsPattern("c +lost +0.[45]")
        .containsPattern("work +response")
        .containsPattern("threads +held +0.[45]");
  }

  private static void assertSimulated(Fields fields, String key, double expected) {
    Fields flat = fields.flattened();
    double halfWidth = (Double) flat.get("simulation.halfWidth." + key);
    assertThat((Double) flat.get("simulation." + key)).isCloseTo(expected, within(2 * halfWidth));
  }
}
