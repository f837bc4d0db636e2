package io.queuenet.internal.result;

import io.queuenet.internal.model.StopTable;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Measure;
import io.queuenet.result.StationResult;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** One station of a result, read in place. */
record StationView(FlatResult result, int index) implements StationResult {
  @Override
  public String name() {
    return result.network().stationNames().get(index);
  }

  @Override
  public int servers() {
    return result.network().servers(index);
  }

  @Override
  public double throughput() {
    return result.means().throughput()[index];
  }

  @Override
  public double utilization() {
    return result.means().utilization()[index];
  }

  @Override
  public double busyServers() {
    return result.means().busyServers()[index];
  }

  @Override
  public double customers() {
    return result.means().customers()[index];
  }

  @Override
  public double waiting() {
    return result.means().waiting()[index];
  }

  @Override
  public double responseTime() {
    return result.means().responseTime()[index];
  }

  @Override
  public double waitingTime() {
    return result.means().waitingTime()[index];
  }

  @Override
  public double blockingProbability() {
    return result.means().get(Measure.BLOCKING_PROBABILITY, index);
  }

  @Override
  public double abandonmentProbability() {
    return result.means().get(Measure.ABANDONMENT_PROBABILITY, index);
  }

  @Override
  public double blockedServers() {
    return result.means().get(Measure.BLOCKED_SERVERS, index);
  }

  @Override
  public double repairingServers() {
    return result.means().get(Measure.REPAIRING_SERVERS, index);
  }

  @Override
  public double setupServers() {
    return result.means().get(Measure.SETUP_SERVERS, index);
  }

  @Override
  public OptionalDouble arrivalScv() {
    return optional(result.arrivalScv());
  }

  @Override
  public OptionalDouble departureScv() {
    return optional(result.departureScv());
  }

  private OptionalDouble optional(double[] values) {
    return values.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(values[index]);
  }

  @Override
  public List<ClassResult> classes() {
    StopTable stops = result.network().stops();
    List<ClassResult> classes = new ArrayList<>();
    for (int k = stops.stationStart()[index]; k < stops.stationStart()[index + 1]; k++) {
      int stop = stops.byStation()[k];
      String name = result.network().classNames().get(stops.classIndex()[stop]);
      double throughput = result.stopThroughput()[stop];
      double customers = result.stopCustomers(stop);
      double time = throughput > 0 || customers > 0 ? result.stopResponseTime()[stop] : 0;
      double[] loss = result.system().stopLoss();
      classes.add(
          new ClassMeans(name, throughput, time, customers, loss.length == 0 ? 0 : loss[stop]));
    }
    return List.copyOf(classes);
  }

  @Override
  public String toString() {
    return name() + "[utilization " + utilization() + ", customers " + customers() + "]";
  }
}
