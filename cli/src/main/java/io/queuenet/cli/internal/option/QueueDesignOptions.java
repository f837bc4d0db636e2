package io.queuenet.cli.internal.option;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.queue.design.Profit;
import io.queuenet.queue.QueueTarget;
import io.queuenet.queue.SingleQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The targets or prices by which a single queue's servers or rates are chosen. */
public final class QueueDesignOptions {
  @Option(
      names = "--max-waiting-time",
      paramLabel = "T",
      description = "Find the fewest servers for this mean wait. Targets can be combined.")
  private @Nullable String waitingTime;

  @Option(names = "--max-response-time", paramLabel = "T", description = "A target.")
  private @Nullable String responseTime;

  @Option(
      names = "--max-wait-probability",
      paramLabel = "P",
      description = "A target: 0.2 or 20%%.")
  private @Nullable String waitProbability;

  @Option(names = "--max-blocking", paramLabel = "P", description = "A target.")
  private @Nullable String blocking;

  @Option(names = "--max-abandonment", paramLabel = "P", description = "A target.")
  private @Nullable String abandonment;

  @Option(names = "--min-service-level", paramLabel = "P", description = "A target, with --within.")
  private @Nullable String serviceLevel;

  @Option(
      names = "--most-arrivals",
      description = "Meet the targets by the highest arrival rate, not the fewest servers.")
  private boolean mostArrivals;

  @Option(
      names = "--rate-cost",
      paramLabel = "C",
      description = "Find the service rate of greatest profit, at this cost per unit of rate.")
  private @Nullable String rateCost;

  @Option(names = "--gain", paramLabel = "G", description = "Earned per customer served.")
  private @Nullable String gain;

  @Option(
      names = "--holding-cost",
      paramLabel = "C",
      description = "Paid per customer present and unit of time.")
  private @Nullable String holdingCost;

  public boolean findsArrivalRate() {
    return mostArrivals;
  }

  boolean findsServiceRate() {
    return rateCost != null;
  }

  /** Returns the prices, if the service rate is to be chosen by them. */
  public Optional<Profit> profit() {
    if (rateCost == null) {
      if (gain != null || holdingCost != null) {
        throw new InvalidModelException("--rate-cost", "is missing, and the other prices need it");
      }
      return Optional.empty();
    }
    return Optional.of(
        new Profit(
            gain == null ? 0 : Numbers.parse("--gain", gain),
            Numbers.parse("--rate-cost", rateCost),
            holdingCost == null ? 0 : Numbers.parse("--holding-cost", holdingCost)));
  }

  /** Returns the queue that the targets or prices choose, or the given one if there are none. */
  public SingleQueue choose(SingleQueue queue, QueueUnits units, @Nullable Double within) {
    QueueTarget[] targets = targets(units, within).toArray(QueueTarget[]::new);
    Profit prices = profit().orElse(null);
    if (prices != null) {
      if (targets.length > 0 || mostArrivals) {
        throw new InvalidModelException("--rate-cost", "cannot be combined with targets");
      }
      return queue.withMostProfit(prices.gain(), prices.rateCost(), prices.holdingCost());
    }
    if (targets.length == 0) {
      if (mostArrivals) {
        throw new InvalidModelException(
            "--most-arrivals", "needs a target, such as --max-blocking");
      }
      return queue;
    }
    return mostArrivals ? queue.withMostArrivals(targets) : queue.withFewestServers(targets);
  }

  private List<QueueTarget> targets(QueueUnits units, @Nullable Double within) {
    List<QueueTarget> targets = new ArrayList<>();
    if (waitingTime != null) {
      targets.add(QueueTarget.maxWaitingTime(units.time("--max-waiting-time", waitingTime)));
    }
    if (responseTime != null) {
      targets.add(QueueTarget.maxResponseTime(units.time("--max-response-time", responseTime)));
    }
    if (waitProbability != null) {
      targets.add(
          QueueTarget.maxWaitProbability(Numbers.parse("--max-wait-probability", waitProbability)));
    }
    if (blocking != null) {
      targets.add(QueueTarget.maxBlocking(Numbers.parse("--max-blocking", blocking)));
    }
    if (abandonment != null) {
      targets.add(QueueTarget.maxAbandonment(Numbers.parse("--max-abandonment", abandonment)));
    }
    if (serviceLevel != null) {
      if (within == null) {
        throw new InvalidModelException("--within", "is missing, and --min-service-level needs it");
      }
      targets.add(
          QueueTarget.minServiceLevel(Numbers.parse("--min-service-level", serviceLevel), within));
    }
    return targets;
  }
}
