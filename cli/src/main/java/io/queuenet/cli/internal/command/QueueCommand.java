package io.queuenet.cli.internal.command;

import io.queuenet.cli.internal.console.Console;
import io.queuenet.cli.internal.option.OutputOptions;
import io.queuenet.cli.internal.option.PercentileOptions;
import io.queuenet.cli.internal.option.QueueDesignOptions;
import io.queuenet.cli.internal.option.QueueOptions;
import io.queuenet.cli.internal.option.QueueUnits;
import io.queuenet.cli.internal.view.QueueFields;
import io.queuenet.error.InvalidModelException;
import io.queuenet.error.Problem;
import io.queuenet.internal.Range;
import io.queuenet.internal.queue.design.Profit;
import io.queuenet.queue.QueueResult;
import io.queuenet.queue.SingleQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code qn queue}. */
@Command(description = "Solve or staff one queue, in Kendall's notation.")
public final class QueueCommand implements Runnable {
  private static final int MOST_STATES = 100_000;

  /** The library names a place as its builder does; here the same words make an option. */
  private static final Pattern BUILDER_PLACE = Pattern.compile("gain|[a-z]+([A-Z][a-z]+)+");

  private final Console console;

  @Mixin private final QueueOptions description = new QueueOptions();
  @Mixin private final QueueUnits units = new QueueUnits();
  @Mixin private final PercentileOptions percentiles = new PercentileOptions();

  @Option(
      names = "--within",
      paramLabel = "T",
      description = "Give the service level: the share of arrivals whose service begins within T.")
  private @Nullable String within;

  @Option(names = "--states", paramLabel = "N", description = "Give the chances of 0 to N present.")
  private @Nullable Integer states;

  @Option(
      names = "--at",
      paramLabel = "T",
      split = ",",
      description = "Give the state at a time, or at several as in 30,60, not the steady one.")
  private List<String> at = new ArrayList<>();

  @Option(
      names = "--initial-customers",
      paramLabel = "N",
      description = "Those present at time 0. Default: 0.")
  private long initialCustomers;

  @Mixin private final QueueDesignOptions design = new QueueDesignOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  public QueueCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    QueueFields answer;
    try {
      answer = answer();
    } catch (InvalidModelException invalid) {
      throw new InvalidModelException(
          invalid.problems().stream().map(QueueCommand::withOptionName).toList(), List.of());
    }
    output.show(answer.view(), console);
  }

  private QueueFields answer() {
    double[] percents = percentiles.percents();
    checkQuestions(percents);
    SingleQueue given = description.read(units, design);
    Double wait = within == null ? null : requireTime("--within", units.time("--within", within));
    double[] moments = units.times("--at", at);
    Arrays.stream(moments).forEach(moment -> requireTime("--at", moment));
    SingleQueue queue = design.choose(given, units, wait);
    QueueFields answer = new QueueFields(queue, units.unit());
    if (moments.length == 0) {
      QueueResult result = queue.solve();
      answer.steady(result, percents, wait);
      addChoice(answer, queue, () -> result);
      if (states != null) {
        answer.states(result.states(), states);
      }
    } else {
      answer.at(moments, moment -> queue.statesAt(moment, initialCustomers), states);
      addChoice(answer, queue, queue::solve);
    }
    return answer;
  }

  private void checkQuestions(double[] percents) {
    if (states != null && (states < 0 || states > MOST_STATES)) {
      throw new InvalidModelException(
          "--states", "must be from 0 to " + MOST_STATES + ", not " + states);
    }
    if (at.isEmpty() && initialCustomers != 0) {
      throw new InvalidModelException("--at", "is missing, and --initial-customers needs it");
    }
    if (!at.isEmpty() && (within != null || percents.length > 0)) {
      throw new InvalidModelException("--at", "gives the number present, not waits");
    }
  }

  private static double requireTime(String option, double time) {
    return Range.NON_NEGATIVE.require(option, time);
  }

  /** Adds the rate that targets or prices chose, if they did. */
  private void addChoice(QueueFields answer, SingleQueue queue, Supplier<QueueResult> steady) {
    if (design.findsArrivalRate()) {
      answer.put("arrivalRate", queue.arrivalRate());
    }
    Profit prices = design.profit().orElse(null);
    if (prices != null) {
      double rate = 1 / queue.serviceTime();
      answer.put("serviceTime", queue.serviceTime());
      answer.put("serviceRate", rate);
      answer.put("profit", prices.of(steady.get(), queue.servers(), rate));
    }
  }

  private static Problem withOptionName(Problem problem) {
    if (!BUILDER_PLACE.matcher(problem.place()).matches()) {
      return problem;
    }
    String option = problem.place().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
    return new Problem("--" + option, problem.cause());
  }
}
