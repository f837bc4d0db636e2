package io.queuenet.planner;

import io.queuenet.error.QueuenetException;
import io.queuenet.model.Network;
import io.queuenet.model.Warning;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Result;
import java.util.List;
import java.util.Optional;

/**
 * One row of a {@link Sweep}. Unless it is {@link Status#SOLVED}, asking for a figure throws its
 * {@link #failure}.
 *
 * <p>Instances are immutable. Only queuenet implements this interface, and it may gain methods.
 */
public interface Scenario {
  /** How a scenario's solve ended. */
  enum Status {
    /** It has figures. */
    SOLVED,
    /** There is no steady state. */
    UNSTABLE,
    /** Its values make no sense together, or the method does not apply to it. */
    INVALID,
    /** It is past a limit of time, memory or range. */
    TOO_LARGE,
    /** An iteration did not reach its accuracy. */
    NOT_CONVERGED
  }

  /** Returns its position in the sweep, from 0. */
  long index();

  /** Returns its label, or its settings as {@code path=value, path=value}. */
  String label();

  /**
   * Returns its value of each of the sweep's {@link Sweep#paths paths}. A delay's servers are
   * {@link Network#INFINITE_SERVERS}, and a lifted limit is infinity. A choice is its constant's
   * ordinal, and false and true are 0 and 1; {@link #network} has them with their types.
   */
  List<Double> values();

  /** Returns its network, or throws if its values make none. */
  Network network();

  /** Returns how its solve ended. */
  Status status();

  /** Returns why it has no figures, or nothing if it has. */
  Optional<QueuenetException> failure();

  /** Returns the name of the method that gave the figures. */
  String method();

  /** Returns {@link Result#exact()}. */
  boolean exact();

  /** Returns {@link Result#warnings()}. */
  List<String> warnings();

  /** Returns {@link #warnings} with a stable code and the stations concerned. */
  List<Warning> codedWarnings();

  /** Returns {@link Result#classes()}. */
  List<ClassResult> classes();

  /** Returns {@link Result#bottleneck()}. */
  Optional<String> bottleneck();

  /** Returns the bottleneck's utilization, or 0 if there is none. */
  double bottleneckUtilization();

  /** Returns the figures of every station. In a population sweep, each call may cost a solve. */
  Result result();
}
