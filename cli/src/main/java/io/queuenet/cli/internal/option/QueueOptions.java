package io.queuenet.cli.internal.option;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Range;
import io.queuenet.queue.SingleQueue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that describe a single queue. */
public final class QueueOptions {
  private static final String GEOMETRIC = "geometric:";

  @Parameters(
      paramLabel = "KENDALL",
      description = {
        "Arrivals/service/servers[/capacity[/population]][/discipline], as in M/M/3/20.",
        "Times: M, D, E2, H2, G. Counts: a number or inf; c for servers to be found.",
        "Disciplines: FCFS, LCFS, SIRO, LCFS-PR, PS, PRIO, PRIO-PR, SEPT, SPT, SRPT."
      })
  private String notation = "";

  @Option(
      names = "--arrival-rate",
      paramLabel = "R",
      description = "As in 0.5 or 200/h. It counts batches; per idle customer in a finite source.")
  private @Nullable String arrivalRate;

  @Option(names = "--service-time", paramLabel = "T", description = "The mean, as in 2 or '3 min'.")
  private @Nullable String serviceTime;

  @Option(names = "--service-rate", paramLabel = "R", description = "Per server, instead.")
  private @Nullable String serviceRate;

  @Option(
      names = "--arrival-scv",
      paramLabel = "V",
      description = "Variance / mean^2, for G or H2.")
  private @Nullable String arrivalScv;

  @Option(names = "--service-scv", paramLabel = "V", description = "The same for the service.")
  private @Nullable String serviceScv;

  @Option(
      names = "--arrival-batch",
      paramLabel = "N",
      description = "Customers who arrive together: 4, geometric:2.5, or 1:0.7,5:0.3.")
  private @Nullable String arrivalBatch;

  @Option(names = "--service-batch", paramLabel = "N", description = "The most served together.")
  private int serviceBatch = 1;

  @Option(names = "--full-batches", description = "A server waits until its batch is full.")
  private boolean fullBatches;

  @Option(
      names = "--abandonment-rate",
      paramLabel = "R",
      description = "The rate at which each waiting customer gives up.")
  private @Nullable String abandonmentRate;

  @Option(
      names = "--patience",
      paramLabel = "T",
      description = "The mean time to give up, instead.")
  private @Nullable String patience;

  @Option(names = "--discouraged", description = "Who finds n present joins with chance 1/(n+1).")
  private boolean discouraged;

  @Option(
      names = "--arrival-rates",
      paramLabel = "R",
      split = ",",
      description = "With 0, 1, ... present; the last holds beyond.")
  private List<String> arrivalRates = new ArrayList<>();

  @Option(
      names = "--service-rates",
      paramLabel = "R",
      split = ",",
      description = "In total with 1, 2, ... present; the last holds beyond.")
  private List<String> serviceRates = new ArrayList<>();

  @Option(
      names = "--class",
      paramLabel = "CLASS",
      description = "NAME:RATE:TIME[:SCV]. Repeat it, highest priority first.")
  private List<String> classes = new ArrayList<>();

  @Option(
      names = "--circuit-class",
      paramLabel = "CLASS",
      description = "NAME:RATE:TIME:CIRCUITS, sharing the c circuits of M/G/c/c. Repeat it.")
  private List<String> circuitClasses = new ArrayList<>();

  /** Returns the queue. A figure that is yet to be found need not be given. */
  public SingleQueue read(QueueUnits units, QueueDesignOptions design) {
    SingleQueue.Builder queue =
        SingleQueue.builder(notation)
            .serviceBatch(serviceBatch)
            .fullBatches(fullBatches)
            .discouraged(discouraged);
    boolean classless = classes.isEmpty() && circuitClasses.isEmpty();
    if (classless && arrivalRates.isEmpty() && design.findsArrivalRate()) {
      queue.arrivalRate(1);
    }
    if (classless && serviceRates.isEmpty() && design.findsServiceRate()) {
      queue.serviceTime(1);
    }
    readArrivals(queue, units);
    readService(queue, units);
    readAbandonment(queue, units);
    readClasses(queue, units);
    return queue.build();
  }

  private void readArrivals(SingleQueue.Builder queue, QueueUnits units) {
    if (arrivalRate != null) {
      queue.arrivalRate(units.rate("--arrival-rate", arrivalRate));
    }
    if (!arrivalRates.isEmpty()) {
      queue.arrivalRates(units.rates("--arrival-rates", arrivalRates));
    }
    if (arrivalScv != null) {
      queue.arrivalScv(Numbers.parse("--arrival-scv", arrivalScv));
    }
    if (arrivalBatch != null) {
      readBatch(queue, arrivalBatch.toLowerCase(Locale.ROOT));
    }
  }

  private static void readBatch(SingleQueue.Builder queue, String text) {
    String option = "--arrival-batch";
    if (text.startsWith(GEOMETRIC)) {
      queue.geometricArrivalBatch(Numbers.parse(option, text.substring(GEOMETRIC.length())));
      return;
    }
    Map<Integer, Double> chances = new HashMap<>();
    for (String entry : text.split(",", -1)) {
      String[] parts = entry.split(":", 2);
      double chance = parts.length == 2 ? Numbers.parse(option, parts[1]) : 1;
      chances.merge(
          count(option, parts[0]), Range.PROBABILITY.require(option, chance), Double::sum);
    }
    queue.arrivalBatch(chances);
  }

  private void readService(SingleQueue.Builder queue, QueueUnits units) {
    if (serviceTime != null && serviceRate != null) {
      throw new InvalidModelException("--service-rate", "give it or --service-time, not both");
    } else if (serviceTime != null) {
      queue.serviceTime(units.time("--service-time", serviceTime));
    } else if (serviceRate != null) {
      queue.serviceTime(inverse("--service-rate", units.rate("--service-rate", serviceRate)));
    }
    if (!serviceRates.isEmpty()) {
      queue.serviceRates(units.rates("--service-rates", serviceRates));
    }
    if (serviceScv != null) {
      queue.serviceScv(Numbers.parse("--service-scv", serviceScv));
    }
  }

  private void readAbandonment(SingleQueue.Builder queue, QueueUnits units) {
    if (abandonmentRate != null && patience != null) {
      throw new InvalidModelException("--patience", "give it or --abandonment-rate, not both");
    } else if (abandonmentRate != null) {
      queue.abandonmentRate(units.rate("--abandonment-rate", abandonmentRate));
    } else if (patience != null) {
      queue.abandonmentRate(inverse("--patience", units.time("--patience", patience)));
    }
  }

  private void readClasses(SingleQueue.Builder queue, QueueUnits units) {
    for (String text : classes) {
      String[] parts = parts("--class", text, 3, "NAME:RATE:TIME[:SCV]");
      double rate = units.rate("--class", parts[1]);
      double time = units.time("--class", parts[2]);
      if (parts.length == 3) {
        queue.customerClass(parts[0], rate, time);
      } else {
        queue.customerClass(parts[0], rate, time, Numbers.parse("--class", parts[3]));
      }
    }
    String option = "--circuit-class";
    for (String text : circuitClasses) {
      String[] parts = parts(option, text, 4, "NAME:RATE:TIME:CIRCUITS");
      queue.circuitClass(
          parts[0],
          units.rate(option, parts[1]),
          units.time(option, parts[2]),
          count(option, parts[3]));
    }
  }

  private static String[] parts(String option, String text, int fewest, String form) {
    String[] parts = text.split(":", -1);
    if (parts.length < fewest || parts.length > 4) {
      String hint = parts.length > 4 ? "; write a time with a unit, not as on a clock" : "";
      throw new InvalidModelException(option, "'" + text + "' is not " + form + hint);
    }
    return parts;
  }

  private static int count(String option, String text) {
    return (int) Range.POSITIVE_COUNT.require(option, Numbers.parse(option, text));
  }

  private static double inverse(String option, double value) {
    return 1 / Range.POSITIVE.require(option, value);
  }
}
