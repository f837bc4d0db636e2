package io.queuenet.cli.internal.option;

import io.queuenet.error.InvalidModelException;
import io.queuenet.io.internal.text.Units;
import io.queuenet.model.Network;
import io.queuenet.planner.Target;
import java.util.ArrayList;
import java.util.List;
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
      description = "The highest utilization of any station, as in 0.8 or 80%%.")
  private @Nullable String utilization;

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
    return targets;
  }

  private static void add(List<Target> targets, List<String> given, Function<String, Target> read) {
    for (String text : given) {
      int equals = text.lastIndexOf('=');
      Target target = read.apply(text.substring(equals + 1));
      targets.add(equals < 0 ? target : target.forClass(text.substring(0, equals)));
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
