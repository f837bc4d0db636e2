package io.queuenet.internal.queue.result;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Range;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.queue.model.CustomerClass;
import io.queuenet.internal.queue.model.QueueModel;
import io.queuenet.internal.time.Service;
import io.queuenet.model.Warning;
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
  private final List<Warning> warnings;
  private final Map<String, QueueResult> classes;
  private final Lazy<Optional<StateDistribution>> states;
  private final Lazy<Optional<TimeDistribution>> wait;
  private final Lazy<Optional<TimeDistribution>> response;
  private final @Nullable DoubleUnaryOperator serviceLevel;

  /** What a solver knows. It starts exact, with nothing but the means. */
  public static final class Builder {
    private final String method;
    private final Means means;
    private final List<Warning> warnings = new ArrayList<>();
    private final Map<String, Builder> classes = new LinkedHashMap<>();
    private Supplier<Optional<StateDistribution>> states = Optional::empty;
    private Supplier<Optional<TimeDistribution>> wait = Optional::empty;
    private @Nullable Supplier<TimeDistribution> response;
    private @Nullable Service service;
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

    /** Sets the response time, where it is not the wait plus an independent service. */
    public Builder responseTimeDistribution(Supplier<TimeDistribution> source) {
      response = source;
      return this;
    }

    /** Sets the services that follow the waits, where the model says how they are distributed. */
    public Builder services(QueueModel model) {
      for (CustomerClass one : model.streams()) {
        if (one.serviceScv() != QueueModel.UNKNOWN_SCV
            && model.dependence().serviceRates().length == 0) {
          classes.getOrDefault(one.name(), this).service =
              Service.of(one.serviceTime(), one.serviceScv());
        }
      }
      return this;
    }

    /** Sets the service level, where abandonment or preemption parts it from the wait. */
    public Builder serviceLevel(DoubleUnaryOperator level) {
      serviceLevel = level;
      return this;
    }

    public Builder addClass(String name, Builder result) {
      classes.put(name, result);
      return this;
    }

    /** Marks the means and the wait as approximate, for this reason. */
    public Builder approximate(String reason) {
      warnings.add(WarningCode.APPROXIMATE.of(reason));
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
    Map<String, QueueResult> built = new LinkedHashMap<>();
    builder.classes.forEach((name, one) -> built.put(name, one.build()));
    classes = Collections.unmodifiableMap(built);
    states = new Lazy<>(builder.states);
    wait = new Lazy<>(builder.wait);
    Supplier<TimeDistribution> given = builder.response;
    Service service = builder.service;
    response =
        new Lazy<>(() -> given == null ? derivedResponse(service) : Optional.of(given.get()));
    serviceLevel = builder.serviceLevel;
  }

  private Optional<TimeDistribution> derivedResponse(@Nullable Service service) {
    if (!classes.isEmpty()) {
      return Responses.pooled(classes.values());
    }
    return service == null
        ? Optional.empty()
        : wait.get().map(known -> Responses.sum(known, service));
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
    return WarningCode.texts(warnings);
  }

  @Override
  public List<Warning> codedWarnings() {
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
  public Optional<TimeDistribution> responseTimeDistribution() {
    return response.get();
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
