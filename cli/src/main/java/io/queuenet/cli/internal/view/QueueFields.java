package io.queuenet.cli.internal.view;

import io.queuenet.io.internal.text.Units;
import io.queuenet.model.Network;
import io.queuenet.queue.QueueResult;
import io.queuenet.queue.SingleQueue;
import io.queuenet.queue.StateDistribution;
import io.queuenet.report.internal.output.Fields;
import io.queuenet.result.TimeDistribution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The figures of a single queue, as one flat record. */
public final class QueueFields {
  private final Fields fields = new Fields();
  private final List<String> warnings = new ArrayList<>();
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
    warnings.addAll(result.warnings());
    fields
        .put("method", result.method())
        .put("exact", result.exact())
        .put("servers", isDelay() ? null : queue.servers())
        .putAll(figures(result, percents, within));
    result
        .classes()
        .forEach((name, one) -> fields.put("classes." + name, figures(one, percents, within)));
  }

  /** Adds the state at a time. */
  public void at(double time, StateDistribution states) {
    fields
        .put("method", "uniformization")
        .put("exact", true)
        .put("time", time)
        .put("customers", states.mean());
  }

  /** Adds the chances of 0 up to so many customers, and of more. */
  public void states(Optional<StateDistribution> known, int highest) {
    if (known.isEmpty()) {
      warnings.add("the state probabilities of " + queue + " are unknown, and left out");
      return;
    }
    for (int count = 0; count <= highest; count++) {
      fields.put("states." + count, known.get().probability(count));
    }
    fields.put("states.more", known.get().probabilityAbove(highest));
  }

  public View view() {
    return new RecordView(fields.flattened(), warnings.stream().distinct().toList());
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
          "the distribution of the wait is unknown here, so percentiles and the service level are"
              + " left out");
      return figures;
    }
    if (!wait.exact()) {
      warnings.add("percentiles and the service level are approximate");
    }
    figures.put("waitingTimeDistribution.exact", wait.exact());
    if (within != null) {
      figures.put("serviceLevel", result.serviceLevel(within));
    }
    Percents asked = new Percents(percents);
    return figures.put("waitingTimeDistribution", asked.fields(asked.of(wait)));
  }
}
