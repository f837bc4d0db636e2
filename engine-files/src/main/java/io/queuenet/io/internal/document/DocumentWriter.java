package io.queuenet.io.internal.document;

import static io.queuenet.io.internal.text.Numeral.format;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Attribute.Level;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.FlatOperation.Body;
import io.queuenet.internal.model.Resources;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.Support;
import io.queuenet.io.internal.text.Export;
import io.queuenet.io.internal.text.Numeral;
import io.queuenet.io.internal.text.Outline;
import io.queuenet.io.internal.text.Units;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Streams a model file, YAML or JSON. Nothing is lost, and defaults are left out. */
public final class DocumentWriter {
  public static final Support SUPPORT =
      Support.NONE
          .holding(List.of(Attribute.values()))
          .exact(Feature.OPEN_CLASSES, Feature.CLOSED_CLASSES, Feature.SERVICE_BY_CLASS)
          .exact(Feature.VISITS, Feature.ROUTE, Feature.SWITCHES)
          .exact(Feature.OPERATIONS, Feature.PARALLEL, Feature.RESOURCES, Feature.REGIONS);

  private final FlatNetwork network;
  private final StationTable stations;
  private final Outline outline;
  private final Emitter out;

  /** The stations of steps, which may go without a service time. */
  private final BitSet withSteps = new BitSet();

  private DocumentWriter(FlatNetwork network, Emitter out) {
    this.network = network;
    this.stations = network.stations();
    this.outline = new Outline(network);
    this.out = out;
    network.operations().list().stream()
        .filter(operation -> operation.body() == Body.STEP)
        .forEach(step -> withSteps.set(network.operations().callee()[step.firstCall()]));
  }

  public static Export yaml(FlatNetwork network) {
    return out -> new DocumentWriter(network, new Emitter(out, false)).write();
  }

  public static Export json(FlatNetwork network) {
    return out -> new DocumentWriter(network, new Emitter(out, true)).write();
  }

  private void write() throws IOException {
    out.entry("format", format(Keys.FORMAT));
    if (network.name().isPresent()) {
      out.entry("name", out.text(network.name().get()));
    }
    if (network.timeUnit().isPresent()) {
      out.entry("timeUnit", out.text(Units.symbol(network.timeUnit().get())));
    }
    PathWriter paths = new PathWriter(network, outline, out);
    writeList("stations", stations.count(), index -> out.item(station(index)));
    writeList("resources", network.resources().count(), index -> out.item(resource(index)));
    writeList("operations", network.operations().count(), paths::writeOperation);
    writeList("classes", network.classes().size(), paths::writeClass);
    out.close();
  }

  private interface ItemWriter {
    void write(int index) throws IOException;
  }

  private void writeList(String key, int count, ItemWriter items) throws IOException {
    if (count > 0) {
      out.openList(key);
      for (int index = 0; index < count; index++) {
        items.write(index);
      }
      out.close();
    }
  }

  private String station(int station) {
    StringJoiner map = named(stations.names().get(station));
    int[] classes = outline.classesAt(station);
    return fill(map, Keys.STATION, attribute -> value(attribute, station, classes)).toString();
  }

  /** Returns an empty text for a key that is left out. */
  private String value(Attribute attribute, int station, int[] classes) {
    if (attribute == Attribute.SPEEDUP) {
      return stations.isLoadDependent(station)
          ? Arrays.stream(stations.speedup()[station]).mapToObj(Numeral::format).toList().toString()
          : "";
    }
    return attribute.level() == Level.SERVICE
        ? byClass(attribute, station, classes)
        : unlessDefault(attribute, stations.get(attribute)[station]);
  }

  /** Returns one value where all classes agree, visitors or not, and a map where they do not. */
  private String byClass(Attribute attribute, int station, int[] classes) {
    int all = network.classes().size();
    double shared =
        classes.length < all
            ? stations.get(attribute)[station]
            : outline.service(attribute, station, 0);
    boolean agree = true;
    for (int index : classes) {
      agree &= Double.compare(outline.service(attribute, station, index), shared) == 0;
    }
    if (agree && (!Double.isNaN(shared) || withSteps.get(station))) {
      return unlessDefault(attribute, shared);
    }
    StringJoiner map = Emitter.inlineMap();
    for (int index : attribute.isDefault(shared) ? classes : IntStream.range(0, all).toArray()) {
      String value = unlessDefault(attribute, outline.service(attribute, station, index));
      add(map, network.classNames().get(index), value);
    }
    return map.toString();
  }

  private String resource(int index) {
    Resources resources = network.resources();
    StringJoiner map = named(resources.names().get(index));
    fill(
        map, Keys.RESOURCE, attribute -> unlessDefault(attribute, resources.get(attribute)[index]));
    Resources.Region region = resources.regions().get(index);
    add(map, "stations", names(region.nodes(), network::nodeName));
    add(map, "classes", names(region.classes(), network.classNames()::get));
    return map.toString();
  }

  private String names(int[] indices, IntFunction<String> name) {
    return indices.length == 0 ? "" : out.list(Arrays.stream(indices).mapToObj(name));
  }

  private StringJoiner named(String name) {
    return Emitter.inlineMap().add(out.pair("name", out.text(name)));
  }

  /** Adds the attributes among some keys. */
  private StringJoiner fill(StringJoiner map, Keys keys, Function<Attribute, String> values) {
    for (String key : keys.names()) {
      Keys group = keys.groups().get(key);
      if (group != null) {
        add(map, key, fill(Emitter.inlineMap().setEmptyValue(""), group, values).toString());
      } else if (keys.isAttribute(key) && keys.attribute(key).stored() == keys.attribute(key)) {
        add(map, key, values.apply(keys.attribute(key)));
      }
    }
    return map;
  }

  private void add(StringJoiner map, String key, String value) {
    if (!value.isEmpty()) {
      map.add(out.pair(key, value));
    }
  }

  private String unlessDefault(Attribute attribute, double value) {
    return attribute.isDefault(value) ? "" : out.value(attribute, value);
  }
}
