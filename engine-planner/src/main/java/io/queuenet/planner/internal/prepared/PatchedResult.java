package io.queuenet.planner.internal.prepared;

import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.result.StationMeans;
import io.queuenet.model.Network;
import io.queuenet.model.Warning;
import io.queuenet.planner.internal.parameter.Change;
import io.queuenet.planner.internal.parameter.Edits;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Measure;
import io.queuenet.result.OperationResult;
import io.queuenet.result.ResourceResult;
import io.queuenet.result.Result;
import io.queuenet.result.StationResult;
import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An immutable result that reads a few stations from patches, and all others from an earlier
 * result, so that making it copies no array.
 */
final class PatchedResult implements Result, FlatResult.Source {
  private final FlatResult base;
  private final List<Change> changes;
  private final Patch[] patches;
  private final List<ClassResult> classes;
  private final int bottleneck;
  private volatile @Nullable FlatResult flat;

  /** One station, solved alone; {@code load} is the share of its capacity in use. */
  record Patch(IsolatedStation alone, FlatResult result, double load) {}

  PatchedResult(
      FlatResult base,
      List<Change> changes,
      Patch[] patches,
      List<ClassResult> classes,
      int bottleneck) {
    this.base = base;
    this.changes = changes;
    this.patches = patches;
    this.classes = classes;
    this.bottleneck = bottleneck;
  }

  @Override
  public Network network() {
    return flat().network();
  }

  @Override
  public String method() {
    return base.method();
  }

  @Override
  public boolean exact() {
    return base.exact();
  }

  @Override
  public List<String> warnings() {
    return base.warnings();
  }

  @Override
  public List<Warning> codedWarnings() {
    return base.codedWarnings();
  }

  @Override
  public List<OperationResult> operations() {
    return base.operations();
  }

  @Override
  public List<ResourceResult> resources() {
    return base.resources();
  }

  @Override
  public Optional<String> bottleneck() {
    return bottleneck < 0
        ? Optional.empty()
        : Optional.of(base.network().stationNames().get(bottleneck));
  }

  @Override
  public Optional<Convergence> convergence() {
    return base.convergence();
  }

  @Override
  public List<StationResult> stations() {
    return new AbstractList<>() {
      @Override
      public StationResult get(int index) {
        for (Patch patch : patches) {
          if (patch.alone.station() == index) {
            return patch.result.stations().get(0);
          }
        }
        return base.stations().get(index);
      }

      @Override
      public int size() {
        return base.network().stations().count();
      }
    };
  }

  @Override
  public StationResult station(String name) {
    return stations().get(base.network().stationIndex(name));
  }

  @Override
  public List<ClassResult> classes() {
    return classes;
  }

  @Override
  public ClassResult customerClass(String name) {
    return classes.get(base.network().classIndex(name));
  }

  @Override
  public double[] values(Measure measure) {
    double[] values = base.values(measure);
    for (Patch patch : patches) {
      values[patch.alone.station()] = patch.result.means().of(measure)[0];
    }
    return values;
  }

  @Override
  public double[] classCustomers(int classIndex) {
    return flat().classCustomers(classIndex);
  }

  @Override
  public FlatResult flat() {
    FlatResult made = flat;
    if (made == null) {
      made = flatten();
      flat = made;
    }
    return made;
  }

  private FlatResult flatten() {
    double[] stopTime = base.stopResponseTime().clone();
    for (Patch patch : patches) {
      int[] stops = patch.alone.stops();
      for (int k = 0; k < stops.length; k++) {
        stopTime[stops[k]] = patch.result.stopResponseTime()[k];
      }
    }
    StationMeans means =
        new StationMeans(
            base.means().throughput(),
            values(Measure.UTILIZATION),
            values(Measure.BUSY_SERVERS),
            values(Measure.CUSTOMERS),
            values(Measure.WAITING),
            values(Measure.RESPONSE_TIME),
            values(Measure.WAITING_TIME));
    return new FlatResult(
        Edits.apply(base.network(), changes),
        method(),
        exact(),
        codedWarnings(),
        convergence(),
        bottleneck,
        classes,
        means,
        base.stopThroughput(),
        stopTime,
        base.arrivalScv(),
        base.departureScv(),
        base.system(),
        Optional.empty());
  }

  @Override
  public String toString() {
    return base.toString();
  }
}
