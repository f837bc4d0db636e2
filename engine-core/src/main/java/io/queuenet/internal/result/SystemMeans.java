package io.queuenet.internal.result;

import io.queuenet.result.OperationResult;
import io.queuenet.result.ResourceResult;
import java.util.List;
import java.util.Optional;

/**
 * What a result holds beyond stations and classes.
 *
 * @param stopLoss by stop, the share of arrivals that are dropped or give up; empty if none are
 * @param stopCustomers by stop; empty if they are its throughput times its response time
 * @param bottleneckResource the index of a resource that is fuller than every station, or -1
 */
public record SystemMeans(
    double[] stopLoss,
    double[] stopCustomers,
    List<OperationResult> operations,
    List<ResourceResult> resources,
    int bottleneckResource,
    Optional<Times> times) {
  public static final SystemMeans NONE = new SystemMeans(new double[0], List.of(), List.of(), -1);

  /** For a method that finds no distributions. */
  public SystemMeans(
      double[] stopLoss,
      double[] stopCustomers,
      List<OperationResult> operations,
      List<ResourceResult> resources,
      int bottleneckResource) {
    this(stopLoss, stopCustomers, operations, resources, bottleneckResource, Optional.empty());
  }

  /** For a network in which nobody gives up. */
  public SystemMeans(
      double[] stopLoss,
      List<OperationResult> operations,
      List<ResourceResult> resources,
      int bottleneckResource) {
    this(stopLoss, new double[0], operations, resources, bottleneckResource);
  }

  /** The one implementation of {@link OperationResult}. */
  public record OperationMeans(String name, double throughput, double responseTime)
      implements OperationResult {}

  /** The one implementation of {@link ResourceResult}. */
  public record ResourceMeans(
      String name,
      int units,
      double busyUnits,
      double waiting,
      double waitingTime,
      double blockingProbability)
      implements ResourceResult {
    @Override
    public double utilization() {
      return Math.min(1, busyUnits / units);
    }
  }
}
