package io.queuenet.cli.internal.view;

import io.queuenet.internal.PercentWarning;
import io.queuenet.internal.WarningCode;
import io.queuenet.io.internal.text.Units;
import io.queuenet.model.Network;
import io.queuenet.model.Warning;
import io.queuenet.queue.QueueResult;
import io.queuenet.queue.SingleQueue;
import io.queuenet.queue.StateDistribution;
import io.queuenet.report.internal.output.Fields;
import io.queuenet.result.TimeDistribution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** The figures of a single queue, as one flat record. */
public final class QueueFields {
  private final Fields fields = new Fields();
  private final List<Warning> warnings = new ArrayList<>();
  private final List<Fields> moments = new ArrayList<>();
  private final SingleQueue queue;

  public QueueFields(SingleQueue queue, Optional<TimeUnit> unit) {
    this.queue = queue;
    fields.put("queue", queue.toString());
    unit.ifPresent(known -> fields.put("timeUnit", Units.symbol(known)));
  }

  public void put(String key, double value) {
    fields.put(key, value);
  }

  /** Adds the steady state, with the service level at a time if one is given. */
  public void steady(QueueResult result, double[] percents, @Nullable Double within) {
    warnings.addAll(result.codedWarnings());
    warnings.addAll(PercentWarning.of(percents));
    fields
        .put("method", result.method())
        .put("exact", result.exact())
        .put("servers", isDelay() ? null : queue.servers())
        .putAll(figures(result, percents, within));
    result
        .classes()
        .forEach((name, one) -> fields.put("classes." + name, figures(one, percents, within)));
  }

  /** Adds the state at some times, with the chances up to a count if one is given. */
  public void at(
      double[] times, DoubleFunction<StateDistribution> stateAt, @Nullable Integer highest) {
    fields.put("method", "uniformization").put("exact", true);
    for (double time : times) {
      StateDistribution then = stateAt.apply(time);
      Fields moment = new Fields().put("time", time).put("customers", then.mean());
      if (highest != null) {
        moment.putAll(chances(then, highest));
      }
      if (times.length == 1) {
        fields.putAll(moment);
      } else {
        moments.add(moment);
      }
    }
  }

  /** Adds the chances of 0 up to so many customers, and of more. */
  public void states(Optional<StateDistribution> known, int highest) {
    if (known.isEmpty()) {
      warnings.add(
          WarningCode.FIGURES_MISSING.of(
              "the state probabilities of " + queue + " are unknown, and left out"));
    } else {
      fields.putAll(chances(known.get(), highest));
    }
  }

  private static Fields chances(StateDistribution states, int highest) {
    Fields chances = new Fields();
    for (int count = 0; count <= highest; count++) {
      chances.put("states." + count, states.probability(count));
    }
    return chances.put("states.more", states.probabilityAbove(highest));
  }

  public View view() {
    RecordView record = new RecordView(fields.flattened(), warnings.stream().distinct().toList());
    return moments.isEmpty() ? record : new QueueTimesView(record, moments);
  }

  private boolean isDelay() {
    return queue.servers() == Network.INFINITE_SERVERS;
  }

  private Fields figures(QueueResult result, double[] percents, @Nullable Double within) {
    Fields figures =
        new Fields()
            .put("throughput", result.throughput())
            .put("utilization", isDelay() ? null : result.utilization())
            .put("customers", result.customers())
            .put("waiting", result.waiting())
            .put("responseTime", result.responseTime())
            .put("waitingTime", result.waitingTime())
            .put("blockingProbability", result.blockingProbability())
            .put("waitProbability", result.waitProbability())
            .put("abandonmentProbability", result.abandonmentProbability());
    if (percents.length == 0 && within == null) {
      return figures;
    }
    TimeDistribution wait = result.waitingTimeDistribution().orElse(null);
    if (wait == null) {
      warnings.add(
          WarningCode.FIGURES_MISSING.of(
              "the distribution of the wait is unknown here, so percentiles and the service level are"
                  + " left out"));
      return figures;
    }
    if (!wait.exact()) {
      warnings.add(WarningCode.APPROXIMATE.of("percentiles and the service level are approximate"));
    }
    figures.put("waitingTimeDistribution.exact", wait.exact());
    if (within != null) {
      figures.put("serviceLevel", result.serviceLevel(within));
    }
    Percents asked = new Percents(percents);
    figures.put("waitingTimeDistribution", asked.fields(asked.of(wait)));
    return percents.length == 0 ? figures : figures.putAll(response(result, asked));
  }

  private Fields response(QueueResult result, Percents asked) {
    TimeDistribution response = result.responseTimeDistribution().orElse(null);
    if (response == null) {
      warnings.add(
          WarningCode.FIGURES_MISSING.of(
              "percentiles of the response time are left out, as they need customers who are served"
                  + " at one rate, and an SCV for their service"));
      return new Fields();
    }
    return new Fields()
        .put("responseTimeDistribution.exact", response.exact())
        .put("responseTimeDistribution", asked.fields(asked.of(response)));
  }
}
