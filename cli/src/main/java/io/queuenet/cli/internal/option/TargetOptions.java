package io.queuenet.cli.internal.option;

import io.queuenet.error.InvalidModelException;
import io.queuenet.io.internal.text.Units;
import io.queuenet.model.Network;
import io.queuenet.planner.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The limits that a sizing must meet, or at which headroom ends. */
public final class TargetOptions {
  @Option(
      names = "--max-response-time",
      paramLabel = "[CLASS=]T",
      description = "The highest mean response time, overall or of a class. Repeatable.")
  private List<String> responseTimes = new ArrayList<>();

  @Option(
      names = "--max-percentile",
      paramLabel = "[CLASS=]P:T",
      description = "The highest percentile of the response time, as in 95:200ms. Repeatable.")
  private List<String> percentiles = new ArrayList<>();

  @Option(
      names = "--min-throughput",
      paramLabel = "[CLASS=]X",
      description = "The lowest throughput. Repeatable.")
  private List<String> throughputs = new ArrayList<>();

  @Option(
      names = "--max-utilization",
      paramLabel = "U",
      description = "The highest utilization of any station or resource, as in 0.8 or 80%%.")
  private @Nullable String utilization;

  @Option(
      names = "--max-loss",
      paramLabel = "[CLASS=]P",
      description = "The highest share of requests that do not finish, as in 1%%. Repeatable.")
  private List<String> losses = new ArrayList<>();

  @Option(
      names = "--max-blocking",
      paramLabel = "[STATION=]P",
      description =
          "The highest share that any station or resource, or one, turns away. Repeatable.")
  private List<String> blockings = new ArrayList<>();

  @Option(
      names = "--max-abandonment",
      paramLabel = "[STATION=]P",
      description = "The highest share that give up at any station, or at one. Repeatable.")
  private List<String> abandonments = new ArrayList<>();

  public List<Target> targets(Network network) {
    List<Target> targets = new ArrayList<>();
    add(
        targets,
        responseTimes,
        text ->
            Target.maxResponseTime(Units.time("--max-response-time", text, network.timeUnit())));
    add(targets, percentiles, text -> percentile(text, network));
    add(
        targets,
        throughputs,
        text -> Target.minThroughput(Units.rate("--min-throughput", text, network.timeUnit())));
    if (utilization != null) {
      targets.add(Target.maxUtilization(Numbers.parse("--max-utilization", utilization)));
    }
    add(targets, losses, text -> Target.maxLoss(Numbers.parse("--max-loss", text)));
    add(
        targets,
        blockings,
        text -> Target.maxBlocking(Numbers.parse("--max-blocking", text)),
        Target::at);
    add(
        targets,
        abandonments,
        text -> Target.maxAbandonment(Numbers.parse("--max-abandonment", text)),
        Target::at);
    return targets;
  }

  private static void add(List<Target> targets, List<String> given, Function<String, Target> read) {
    add(targets, given, read, Target::forClass);
  }

  private static void add(
      List<Target> targets,
      List<String> given,
      Function<String, Target> read,
      BiFunction<Target, String, Target> narrow) {
    for (String text : given) {
      int equals = text.lastIndexOf('=');
      Target target = read.apply(text.substring(equals + 1));
      targets.add(equals < 0 ? target : narrow.apply(target, text.substring(0, equals)));
    }
  }

  private static Target percentile(String text, Network network) {
    String option = "--max-percentile";
    String[] parts = text.split(":", 2);
    if (parts.length != 2) {
      throw new InvalidModelException(option, "expected P:T, as in 95:0.2, not '" + text + "'");
    }
    return Target.maxPercentile(
        PercentileOptions.percent(option, parts[0]),
        Units.time(option, parts[1], network.timeUnit()));
  }
}
