package io.queuenet.io.internal.jsim;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;

/** Puts together small JSIM files, with class paths as short as the newest versions write them. */
final class Sim {
  static final String RANDOM = part("RandomStrategy", "Random");
  static final String NONE = part("ServiceTimeStrategy", "times", "<value>null</value>");

  private Sim() {}

  /** {@code links} is such as "a>b b>c". */
  static String sim(String links, String... parts) {
    return "<archive><sim>\n"
        + String.join("\n", parts)
        + links.replaceAll("(\\w+)>(\\w+)", "<connection source='$1' target='$2'/>")
        + "</sim></archive>";
  }

  static String open(String name) {
    return "<userClass name='" + name + "' type='open' priority='0'/>";
  }

  static String closed(String name, int customers, String reference) {
    return "<userClass name='%s' type='closed' priority='0' customers='%s' referenceSource='%s'/>"
        .formatted(name, customers, reference);
  }

  static String node(String name, String... sections) {
    return "<node name='" + name + "'>" + String.join("", sections) + "</node>";
  }

  static String section(String kind, String... parts) {
    return "<section className='" + kind + "'>" + String.join("", parts) + "</section>";
  }

  static String part(String kind, String name, String... parts) {
    return "<subParameter classPath='%s' name='%s'>%s</subParameter>"
        .formatted(kind, name, String.join("", parts));
  }

  static String value(String name, Object value) {
    return part("java.lang.Object", name, "<value>" + value + "</value>");
  }

  /** {@code settings} is such as "alpha=2 r=3". */
  static String times(String law, String settings) {
    String values = settings.replaceAll("(\\w+)=(\\S+)", value("$1", "$2"));
    return part("ServiceTimeStrategy", "times", part(law, law), part(law + "Par", "par", values));
  }

  static String exponential(double rate) {
    return times("Exponential", "lambda=" + rate);
  }

  static String timed(String kind, String... byClass) {
    return section(kind, part("ServiceStrategy", "ServerStrategy", byClass));
  }

  static String server(String option, String... byClass) {
    return section("Server", value("maxJobs", 2), part("ServiceStrategy", "s", byClass), option);
  }

  static String router(String... byClass) {
    return section("Router", part("RoutingStrategy", "RoutingStrategy", byClass));
  }

  /** Each entry is such as "cpu=0.5". */
  static String listed(String... entries) {
    String entry = part("Entry", "e", value("stationName", "$1"), value("probability", "$2"));
    return part(
        "EmpiricalStrategy",
        "Probabilities",
        part(
            "Entry",
            "all",
            Arrays.stream(entries).map(e -> e.replaceAll("(.+)=(.+)", entry)).collect(joining())));
  }

  /** Each row is such as "0.5 0.5". */
  static String classSwitch(String... rows) {
    String matrix =
        Arrays.stream(rows)
            .map(row -> part("Float", "row", row.replaceAll("\\S+", value("cell", "$0"))))
            .collect(joining());
    return section("ClassSwitch", part("Object", "matrix", matrix));
  }
}
