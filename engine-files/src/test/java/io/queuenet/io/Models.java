package io.queuenet.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Columns;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Operations;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Transitions;
import io.queuenet.model.Network;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Shorthands for tests that read and write models. */
public final class Models {
  private Models() {}

  public static String resource(String name) {
    try (InputStream in = Models.class.getResourceAsStream("/models/" + name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static FlatNetwork read(String name, String text) {
    return read(name, text.getBytes(UTF_8));
  }

  public static FlatNetwork read(String name, byte[] bytes) {
    return FlatNetwork.of(ModelReader.create().read(new ByteArrayInputStream(bytes), name));
  }

  /** Returns the message with which a text is refused. */
  public static String refusal(String name, String text) {
    InvalidModelException refusal =
        catchThrowableOfType(InvalidModelException.class, () -> read(name, text));
    assertThat(refusal).as("the refusal of %s", text).isNotNull();
    return refusal.getMessage();
  }

  public static String write(Network network, ModelFormat format) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ModelWriter.builder().format(format).build().write(network, out);
    return out.toString(UTF_8);
  }

  /** Compares all that a solver sees, bit for bit. */
  public static void assertSameModel(Network actual, Network expected) {
    assertThat(describe(FlatNetwork.of(actual))).isEqualTo(describe(FlatNetwork.of(expected)));
  }

  private static String describe(FlatNetwork network) {
    StationTable stations = network.stations();
    StopTable stops = withoutIdleScvs(network);
    List<String> lines = new ArrayList<>();
    lines.add(line(network.stationNames(), network.timeUnit(), stations.speedup()));
    Attribute.storedAt(Attribute.Level.STATION).forEach(a -> lines.add(line(a, stations.get(a))));
    lines.add(line(stops.station(), stops.indirect(), describe(stops.columns())));
    lines.add(describe(network.routing()));
    for (FlatClass c : network.classes()) {
      lines.add(line(c.name(), c.workload(), c.path(), c.chain(), c.firstStop(), c.route()));
      lines.add(line(c.referenceStop()));
      Attribute.storedAt(Attribute.Level.CLASS).forEach(a -> lines.add(line(a, c.get(a))));
    }
    Operations operations = network.operations();
    lines.add(line(operations.names(), operations.callee(), describe(operations.routing())));
    lines.add(line(describe(operations.columns()), describe(operations.callColumns())));
    operations.list().forEach(o -> lines.add(line(o.body(), o.endCall(), o.sequence(), o.hold())));
    lines.add(line(network.resourceNames(), describe(network.resources().columns())));
    network.resources().regions().forEach(r -> lines.add(line(r.nodes(), r.classes())));
    return String.join("\n", lines);
  }

  /** No solver sees a routed class's arrival SCV where nobody arrives. */
  private static StopTable withoutIdleScvs(FlatNetwork network) {
    StopTable stops = network.stops();
    double[] scvs = stops.arrivalScv().clone();
    for (int stop = 0; stop < scvs.length; stop++) {
      boolean routed =
          network.classes().get(stops.classIndex()[stop]).path() == FlatClass.Path.ROUTING;
      scvs[stop] = routed && stops.arrivalRate()[stop] == 0 ? 1 : scvs[stop];
    }
    return stops.with(Attribute.ARRIVAL_SCV, scvs);
  }

  private static String describe(Columns columns) {
    return columns.attributes().stream().map(a -> line(a, columns.get(a))).toList().toString();
  }

  private static String describe(Transitions routing) {
    return line(routing.start(), routing.target(), routing.probability(), routing.exit());
  }

  private static String line(Object... values) {
    return Arrays.deepToString(values);
  }
}
