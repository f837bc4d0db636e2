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

  static String open(String name, int priority) {
    return open(name).replace("priority='0'", "priority='" + priority + "'");
  }

  static String server(int servers, String... byClass) {
    return section("Server", value("maxJobs", servers), part("ServiceStrategy", "s", byClass));
  }

  /** A queue section with a drop rule for each class. */
  static String buffer(int size, String... rules) {
    String all = Arrays.stream(rules).map(rule -> value("dropStrategy", rule)).collect(joining());
    return section("Queue", value("size", size), part("String", "dropStrategies", all));
  }

  /** A queue section with a put strategy for each class. */
  static String order(String... puts) {
    String all = Arrays.stream(puts).map(put -> part(put, put)).collect(joining());
    return section("Queue", value("size", -1), part("QueuePutStrategy", "NetStrategy", all));
  }

  static String reneging(String law, String settings) {
    String times = times(law, settings).replace("ServiceTimeStrategy", "Reneging");
    return section("Queue", part("Impatience", "Impatience", times));
  }

  /** A fork that is simplified unless it has a strategy for each class. */
  static String fork(int jobsPerLink, int block, String... strategies) {
    return section(
        "Fork",
        value("jobsPerLink", jobsPerLink),
        value("block", block),
        value("isSimplifiedFork", strategies.length == 0),
        part("ForkStrategy", "ForkStrategy", strategies));
  }

  /** Each link is such as "cpu=0.5", and gets one task with that chance. */
  static String forkByChance(String... links) {
    String path =
        part(
            "OutPath",
            "path",
            part("Entry", "e", value("stationName", "$1"), value("probability", "$2")),
            part(
                "Entry",
                "counts",
                part("Entry", "e", value("numbers", 1), value("probability", 1))));
    String all =
        Arrays.stream(links).map(link -> link.replaceAll("(.+)=(.+)", path)).collect(joining());
    return part("ProbabilitiesFork", "fork", part("OutPath", "all", all));
  }

  /** Each link is such as "cpu A=1 B=0". */
  static String forkOfClasses(String... links) {
    String all =
        Arrays.stream(links)
            .map(link -> link.split(" ", 2))
            .map(
                link -> part("ClassJobNum", "link", value("stationName", link[0]), counts(link[1])))
            .collect(joining());
    return part("MultiBranchClassSwitchFork", "fork", part("ClassJobNum", "all", all));
  }

  static String join(String... strategies) {
    return section("Join", part("JoinStrategy", "JoinStrategy", strategies));
  }

  static String quorum(int tasks) {
    return part("PartialJoin", "Quorum", value("numRequired", tasks));
  }

  static String guard(String byClass) {
    return part("GuardJoin", "Guard", counts(byClass));
  }

  private static String counts(String byClass) {
    return part("String", "Classes", byClass.replaceAll("(\\w+)=\\d+", value("class", "$1")))
        + part("String", "Numbers", byClass.replaceAll("\\w+=(\\d+)", value("count", "$1")));
  }

  /** {@code members} is such as "cpu disk". */
  static String region(String members, int limit, String... parts) {
    return "<blockingRegion name='pool'>"
        + members.replaceAll("\\w+", "<regionNode nodeName='$0'/>")
        + "<globalConstraint maxJobs='"
        + limit
        + "'/>"
        + String.join("", parts)
        + "</blockingRegion>";
  }

  static String drops(String className, boolean drops) {
    return "<dropRules jobClass='" + className + "' dropThisClass='" + drops + "'/>";
  }
}
