package io.queuenet.internal.result;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Warning;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Measure;
import io.queuenet.result.OperationResult;
import io.queuenet.result.ResourceResult;
import io.queuenet.result.Result;
import io.queuenet.result.StationResult;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A {@link Result} as flat arrays; {@link ResultBuilder} makes it.
 *
 * @param bottleneckStation an index, or -1
 * @param arrivalScv by station; empty if the method has none
 * @param departureScv by station; empty if the method has none
 */
public record FlatResult(
    FlatNetwork network,
    String method,
    boolean exact,
    List<Warning> codedWarnings,
    Optional<Convergence> convergence,
    int bottleneckStation,
    List<ClassResult> classes,
    StationMeans means,
    double[] stopThroughput,
    double[] stopResponseTime,
    double[] arrivalScv,
    double[] departureScv,
    SystemMeans system,
    Optional<Sampling> sampling)
    implements Result {

  /** Returns the same figures with a warning in front of the others, and with a sampling. */
  public FlatResult with(Warning warning, Optional<Sampling> measured) {
    return new FlatResult(
        network,
        method,
        exact,
        Stream.concat(Stream.of(warning), codedWarnings.stream()).toList(),
        convergence,
        bottleneckStation,
        classes,
        means,
        stopThroughput,
        stopResponseTime,
        arrivalScv,
        departureScv,
        system,
        measured);
  }

  /** A result kept in another form, which can lay itself out flat when asked. */
  public interface Source {
    FlatResult flat();
  }

  public static FlatResult of(Result result) {
    if (result instanceof Source source) {
      return source.flat();
    }
    if (Objects.requireNonNull(result, "result") instanceof FlatResult flat) {
      return flat;
    }
    throw new InvalidModelException("result", "must come from one of queuenet's solvers");
  }

  @Override
  public List<String> warnings() {
    return WarningCode.texts(codedWarnings);
  }

  @Override
  public List<OperationResult> operations() {
    return system.operations();
  }

  @Override
  public List<ResourceResult> resources() {
    return system.resources();
  }

  @Override
  public Optional<String> bottleneck() {
    if (system.bottleneckResource() >= 0) {
      return Optional.of(network.resourceNames().get(system.bottleneckResource()));
    }
    return bottleneckStation < 0
        ? Optional.empty()
        : Optional.of(network.stationNames().get(bottleneckStation));
  }

  @Override
  public List<StationResult> stations() {
    return new AbstractList<>() {
      @Override
      public StationResult get(int index) {
        return new StationView(FlatResult.this, Objects.checkIndex(index, size()));
      }

      @Override
      public int size() {
        return network.stations().count();
      }
    };
  }

  @Override
  public double[] values(Measure measure) {
    return means.of(measure).clone();
  }

  @Override
  public double[] classCustomers(int classIndex) {
    FlatClass owner = network.classes().get(classIndex);
    double[] customers = new double[network.stations().count()];
    for (int stop = owner.firstStop();
        stop < owner.endStop() && network.stops().station()[stop] < customers.length;
        stop++) {
      customers[network.stops().station()[stop]] = stopCustomers(stop);
    }
    return customers;
  }

  double stopCustomers(int stop) {
    return system.stopCustomers().length > 0
        ? system.stopCustomers()[stop]
        : stopThroughput[stop] * stopResponseTime[stop];
  }

  @Override
  public String toString() {
    return "Result[" + method + (exact ? ", exact, " : ", approximate, ") + network + "]";
  }
}
