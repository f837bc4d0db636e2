package io.queuenet.internal.queue.result;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Range;
import io.queuenet.queue.QueueResult;
import io.queuenet.queue.StateDistribution;
import io.queuenet.result.TimeDistribution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link QueueResult}. */
public final class Solution implements QueueResult {
  private final String method;
  private final Means means;
  private final List<String> warnings;
  private final Map<String, QueueResult> classes;
  private final Lazy<Optional<StateDistribution>> states;
  private final Lazy<Optional<TimeDistribution>> wait;
  private final @Nullable DoubleUnaryOperator serviceLevel;

  /** What a solver knows. It starts exact, with nothing but the means. */
  public static final class Builder {
    private final String method;
    private final Means means;
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, QueueResult> classes = new LinkedHashMap<>();
    private Supplier<Optional<StateDistribution>> states = Optional::empty;
    private Supplier<Optional<TimeDistribution>> wait = Optional::empty;
    private @Nullable DoubleUnaryOperator serviceLevel;

    public Builder(String method, Means means) {
      this.method = method;
      this.means = means;
    }

    public Means means() {
      return means;
    }

    public Builder states(Supplier<StateDistribution> source) {
      states = () -> Optional.of(source.get());
      return this;
    }

    public Builder waitingTimeDistribution(Supplier<TimeDistribution> source) {
      wait = () -> Optional.of(source.get());
      return this;
    }

    /** Sets the service level, where abandonment keeps it from following from the wait. */
    public Builder serviceLevel(DoubleUnaryOperator level) {
      serviceLevel = level;
      return this;
    }

    public Builder addClass(String name, Builder result) {
      classes.put(name, result.build());
      return this;
    }

    /** Marks the means and the wait as approximate, for this reason. */
    public Builder approximate(String reason) {
      warnings.add(reason);
      Supplier<Optional<TimeDistribution>> unmarked = wait;
      wait = () -> unmarked.get().map(Waits::approximate);
      return this;
    }

    public boolean isExact() {
      return warnings.isEmpty();
    }

    public QueueResult build() {
      return new Solution(this);
    }
  }

  private Solution(Builder builder) {
    method = builder.method;
    means = builder.means;
    warnings = List.copyOf(builder.warnings);
    classes = Collections.unmodifiableMap(new LinkedHashMap<>(builder.classes));
    states = new Lazy<>(builder.states);
    wait = new Lazy<>(builder.wait);
    serviceLevel = builder.serviceLevel;
  }

  @Override
  public String method() {
    return method;
  }

  @Override
  public boolean exact() {
    return warnings.isEmpty();
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public double throughput() {
    return means.throughput();
  }

  @Override
  public double utilization() {
    return means.utilization();
  }

  @Override
  public double customers() {
    return means.customers();
  }

  @Override
  public double waiting() {
    return means.waiting();
  }

  @Override
  public double responseTime() {
    return means.responseTime();
  }

  @Override
  public double waitingTime() {
    return means.waitingTime();
  }

  @Override
  public double blockingProbability() {
    return means.blockingProbability();
  }

  @Override
  public double waitProbability() {
    return means.waitProbability();
  }

  @Override
  public double abandonmentProbability() {
    return means.abandonmentProbability();
  }

  @Override
  public double serviceLevel(double time) {
    Range.NON_NEGATIVE.require("time", time);
    if (serviceLevel != null) {
      return serviceLevel.applyAsDouble(time);
    }
    TimeDistribution known =
        waitingTimeDistribution()
            .orElseThrow(
                () ->
                    new InvalidModelException(
                        "service level",
                        "the distribution of this queue's wait is unknown; the nearest queue that"
                            + " has one is FCFS, without full batches or service rates by state"));
    return (1 - blockingProbability()) * (1 - known.probabilityAbove(time));
  }

  @Override
  public Optional<TimeDistribution> waitingTimeDistribution() {
    return wait.get();
  }

  @Override
  public Optional<StateDistribution> states() {
    return states.get();
  }

  @Override
  public Map<String, QueueResult> classes() {
    return classes;
  }

  @Override
  public String toString() {
    return "QueueResult[" + method + (exact() ? ", exact, " : ", approximate, ") + means + "]";
  }
}
