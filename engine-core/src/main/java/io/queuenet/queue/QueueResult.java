package io.queuenet.queue;

import io.queuenet.model.Warning;
import io.queuenet.result.TimeDistribution;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The steady state of a single queue, or of one class in it. Times are those of admitted customers,
 * and a wait is all the time present but not in service. No figure is NaN or infinite.
 *
 * <p>Instances are immutable and safe to share between threads. Distributions are computed when
 * first asked for. Only queuenet implements this interface, and it may gain methods.
 */
public interface QueueResult {
  /** Returns the name of the method used. */
  String method();

  /** Tells whether theory makes the means exact for this very queue. */
  boolean exact();

  /** Returns what a reader of the figures should know. */
  List<String> warnings();

  /** Returns {@link #warnings} with a stable code and the stations concerned. */
  List<Warning> codedWarnings();

  /** Returns the customers served per unit time. */
  double throughput();

  /** Returns the busy share of the servers, which is 0 if they are infinitely many. */
  double utilization();

  /** Returns the customers present, those in service included. */
  double customers();

  /** Returns the customers present but not in service. */
  double waiting();

  /** Returns the time from arrival to departure, served or not. */
  double responseTime();

  /** Returns the mean wait, counting those who do not wait and those who abandon. */
  double waitingTime();

  /** Returns the share of arrivals that are turned away or discouraged. */
  double blockingProbability();

  /**
   * Returns the share of admitted customers who find no server free for them, nor one that they
   * outrank. Under PS and LCFS-PR, which start everyone at once, it is the share who find all busy.
   */
  double waitProbability();

  /** Returns the share of arrivals that are admitted but leave unserved. */
  double abandonmentProbability();

  /**
   * Returns the share of all arrivals whose service begins after a wait of at most this time. Those
   * who are lost or abandon count against it. It is as exact as {@link #waitingTimeDistribution()}.
   *
   * @throws io.queuenet.error.InvalidModelException if the time is negative or not finite, or the
   *     distribution of the wait is unknown
   */
  double serviceLevel(double time);

  /** Returns the distribution of the wait, if it is known. It says whether it is exact. */
  Optional<TimeDistribution> waitingTimeDistribution();

  /**
   * Returns the distribution of the time from arrival to departure, served or not. It is known if
   * those of the wait and of the service are, and says whether it is exact.
   */
  Optional<TimeDistribution> responseTimeDistribution();

  /**
   * Returns the long-run distribution of the number present, if it is known.
   *
   * @throws io.queuenet.error.TooLargeException if it would take too long to compute
   */
  Optional<StateDistribution> states();

  /** Returns the results of the classes by name, in the order given; empty if there are none. */
  Map<String, QueueResult> classes();
}
