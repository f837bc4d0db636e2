package io.queuenet.io.internal.jmt;

import io.queuenet.internal.Range;
import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.io.internal.text.Words;
import io.queuenet.io.internal.xml.Element;
import io.queuenet.io.internal.xml.XmlFile;
import io.queuenet.model.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Takes the numbers out of a .jmva file, and refuses the elements that we cannot model. */
final class JmvaParser {
  private static final Set<String> STATION_KINDS =
      Set.of("delaystation", "listation", "ldstation", "prsstation", "holstation");

  private final XmlFile file;
  private final List<Warning> warnings;
  private final Element parameters;
  private final List<Element> classes;
  private final Set<String> classNames = new HashSet<>();
  private final List<String> reordered = new ArrayList<>();
  private boolean hasVariables;

  JmvaParser(XmlFile file, List<Warning> warnings) {
    this.file = file;
    this.warnings = warnings;
    this.parameters = file.root().child("parameters");
    this.classes = parameters.child("classes").children();
    classes.forEach(element -> classNames.add(element.name()));
  }

  boolean hasVariables() {
    return hasVariables;
  }

  JmvaModel parse() {
    if (!file.root().tag().equals("model") || !parameters.exists()) {
      throw file.fatal(file.root(), "is not a JMVA model, which has <model> and <parameters>");
    }
    refuseOthers(file.root(), "description", "parameters", "algParams", "whatIf", "pragma");
    refuseOthers(parameters, "classes", "stations", "ReferenceStation");
    List<Element> stations = parameters.child("stations").children();
    JmvaModel model =
        new JmvaModel(
            stations,
            classes,
            classes.stream().mapToDouble(this::load).toArray(),
            stations.stream().mapToDouble(this::servers).toArray(),
            stations.stream().map(this::visits).toArray(double[][]::new),
            stations.stream().map(this::times).toArray(double[][][]::new));
    file.throwIfFaulty();
    if (!reordered.isEmpty()) {
      warnings.add(
          WarningCode.INPUT_ASSUMED.at(
              reordered,
              "the values at "
                  + Text.names(reordered.stream().distinct().toList())
                  + " name the classes out of order; they were matched by position, as JMVA does"));
    }
    return model;
  }

  private void refuseOthers(Element parent, String... known) {
    Set<String> seen = new HashSet<>();
    for (Element child : parent.children()) {
      String subject = "<" + child.tag() + ">";
      if (child.tag().equals("blockingRegion")) {
        file.fault(child, subject, "finite capacity regions are not supported");
      } else if (!Arrays.asList(known).contains(child.tag())) {
        file.fault(
            child, subject, "is not supported" + Text.suggestion(child.tag(), List.of(known)));
      } else if (!seen.add(child.tag()) && !Set.of("whatIf", "pragma").contains(child.tag())) {
        file.fault(child, subject, "is given twice");
      }
    }
  }

  private double load(Element owner) {
    String subject = "class " + Words.quote(owner.name());
    return switch (owner.tag()) {
      case "closedclass" ->
          value(owner, subject + ", population", owner.attribute("population"), Range.COUNT);
      case "openclass" ->
          value(owner, subject + ", rate", owner.attribute("rate"), Range.NON_NEGATIVE);
      default -> {
        file.fault(owner, subject, "<" + owner.tag() + "> is not a supported kind of class");
        yield 0;
      }
    };
  }

  private double servers(Element station) {
    if (!STATION_KINDS.contains(station.tag())) {
      file.fault(
          station, subject(station), "<" + station.tag() + "> is not a supported kind of station");
    }
    refuseOthers(station, "servicetimes", "visits");
    String servers = station.attribute("servers");
    return servers.isEmpty() || station.tag().equals("delaystation")
        ? 1
        : value(station, subject(station) + ", servers", servers, Range.POSITIVE_COUNT);
  }

  private double[] visits(Element station) {
    String subject = subject(station) + ", visits";
    return byClass(station, "visits").stream()
        .mapToDouble(entry -> file.number(entry, subject, entry.text(), Range.NON_NEGATIVE))
        .toArray();
  }

  private double[][] times(Element station) {
    return byClass(station, "servicetimes").stream()
        .map(entry -> timeList(station, entry))
        .toArray(double[][]::new);
  }

  private double[] timeList(Element station, Element entry) {
    String subject = subject(station) + ", service time";
    String[] texts = entry.text().replaceFirst(";\\z", "").split(";", -1);
    if (texts.length > 1 && !station.tag().equals("ldstation")) {
      file.fault(entry, subject, "is a list, but the station is not load-dependent");
    }
    return Arrays.stream(texts)
        .mapToDouble(text -> value(entry, subject, text, Range.NON_NEGATIVE))
        .toArray();
  }

  private List<Element> byClass(Element station, String tag) {
    List<Element> entries = station.child(tag).children();
    if (entries.size() != classes.size()) {
      String cause = "<%s> has %s entries for %s classes";
      file.fault(station, subject(station), cause.formatted(tag, entries.size(), classes.size()));
      return List.of();
    }
    for (int index = 0; index < entries.size(); index++) {
      String named = entries.get(index).attribute("customerclass");
      if (!named.equals(classes.get(index).name()) && classNames.contains(named)) {
        reordered.add(station.name());
      }
    }
    return entries;
  }

  private double value(Element at, String subject, String text, Range range) {
    if (text.startsWith("$")) {
      hasVariables = true;
      return Double.NaN;
    }
    return file.number(at, subject, text, range);
  }

  static String subject(Element station) {
    return "station " + Words.quote(station.name());
  }
}
