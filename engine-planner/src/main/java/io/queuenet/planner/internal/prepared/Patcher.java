package io.queuenet.planner.internal.prepared;

import io.queuenet.error.QueuenetException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.method.SolutionMethod;
import io.queuenet.internal.method.Task;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.open.Stability;
import io.queuenet.internal.result.ClassMeans;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.planner.internal.parameter.Change;
import io.queuenet.planner.internal.parameter.Parameter;
import io.queuenet.planner.internal.prepared.PatchedResult.Patch;
import io.queuenet.result.ClassResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Re-solves an open product-form network after changes to a few stations' service, by solving those
 * stations alone: no other station feels the change.
 */
final class Patcher {
  private static final Set<Attribute> PATCHABLE =
      Set.of(
          Attribute.SERVICE_TIME, Attribute.SERVICE_RATE, Attribute.SERVICE_SCV, Attribute.SERVERS);

  /** Below this, a whole solve is as quick as a patch. */
  private static final int FEWEST_STATIONS = 64;

  /** Every patch slows the later ones a little, so past this many the base is solved anew. */
  private static final int MOST_PATCHES = 128;

  /** With more changes at once than this share of the stations, a whole solve is quicker. */
  private static final double MOST_CHANGED = 0.125;

  /** A class total that shrinks below this share of the base's has lost too many digits. */
  private static final double LEAST_REMAINING = 1e-3;

  private final SolutionMethod method;
  private final Flows flows;
  private final FlatResult base;
  private Patch[] patches = {};
  private List<Change> changes = List.of();

  /** By station, the share of its capacity in use; made at the first patch. */
  private double[] load = {};

  private int bottleneck;

  private Patcher(SolutionMethod method, Flows flows, FlatResult base) {
    this.method = method;
    this.flows = flows;
    this.base = base;
    this.bottleneck = base.bottleneckStation();
  }

  /** Returns a patcher for a result, or null if it is not of the kind that can be patched. */
  static @Nullable Patcher of(SolutionMethod method, Task task, FlatResult result) {
    FlatNetwork network = result.network();
    boolean suits =
        method.isSeparable(task)
            && network.stations().count() >= FEWEST_STATIONS
            && network.chains().size() == network.classes().size();
    return suits ? new Patcher(method, task.flows(), result) : null;
  }

  /** Returns the result after further changes, or null if that takes a whole solve. */
  @Nullable PatchedResult apply(List<Change> more) {
    if (changes.size() + more.size() > MOST_PATCHES
        || more.size() > MOST_CHANGED * base.network().stations().count()
        || !more.stream().allMatch(this::isLocal)) {
      return null;
    }
    Patch[] next = patches;
    for (Change change : more) {
      next = patched(next, change);
      if (next == null) {
        return null;
      }
    }
    List<ClassResult> classes = totals(next);
    if (classes == null) {
      return null;
    }
    patches = next;
    changes = new ArrayList<>(changes);
    changes.addAll(more);
    updateBottleneck();
    return new PatchedResult(base, changes, patches, classes, bottleneck);
  }

  private boolean isLocal(Change change) {
    Parameter at = change.parameter();
    return PATCHABLE.contains(at.attribute())
        && (at.classIndex() == Parameter.NONE
            || base.network().stop(at.classIndex(), at.station()) >= 0);
  }

  private Patch @Nullable [] patched(Patch[] old, Change change) {
    int station = change.parameter().station();
    int slot = 0;
    while (slot < old.length && old[slot].alone().station() != station) {
      slot++;
    }
    IsolatedStation before =
        slot < old.length ? old[slot].alone() : IsolatedStation.of(base, station);
    IsolatedStation alone = before.with(base.network(), change);
    FlatResult result;
    try {
      result = method.solve(new Task(alone.flows(), Execution.SERIAL));
    } catch (QueuenetException forTheWholeSolveToReport) {
      return null;
    }
    Patch[] next = Arrays.copyOf(old, Math.max(old.length, slot + 1));
    next[slot] = new Patch(alone, result, shares(alone.flows())[0]);
    return result.exact() ? next : null;
  }

  private @Nullable List<ClassResult> totals(Patch[] all) {
    double[] added = new double[base.classes().size()];
    for (Patch patch : all) {
      int[] stops = patch.alone().stops();
      for (int k = 0; k < stops.length; k++) {
        double longer = patch.result().stopResponseTime()[k] - base.stopResponseTime()[stops[k]];
        added[base.network().stops().classIndex()[stops[k]]] += flows.rate()[stops[k]] * longer;
      }
    }
    ClassResult[] classes = new ClassResult[added.length];
    for (int index = 0; index < added.length; index++) {
      ClassResult old = base.classes().get(index);
      double customers = old.customers() + added[index];
      double time = old.throughput() > 0 ? customers / old.throughput() : 0;
      if (!(customers >= LEAST_REMAINING * old.customers() && Double.isFinite(customers + time))) {
        return null;
      }
      classes[index] = new ClassMeans(old.name(), old.throughput(), time, customers);
    }
    return List.of(classes);
  }

  /** As in a whole solve, the first of several equally loaded stations is the bottleneck. */
  private void updateBottleneck() {
    load = load.length > 0 ? load : shares(flows);
    double highest = bottleneck < 0 ? 0 : load[bottleneck];
    for (Patch patch : patches) {
      load[patch.alone().station()] = patch.load();
    }
    if (bottleneck >= 0 && load[bottleneck] < highest) {
      bottleneck = -1;
      for (int station = 0; station < load.length; station++) {
        consider(station);
      }
    } else {
      for (Patch patch : patches) {
        consider(patch.alone().station());
      }
    }
  }

  private void consider(int station) {
    double highest = bottleneck < 0 ? 0 : load[bottleneck];
    if (load[station] > highest || (load[station] == highest && station < bottleneck)) {
      bottleneck = station;
    }
  }

  private static double[] shares(Flows flows) {
    StationTable stations = flows.network().stations();
    double[] share = Stability.offeredLoads(flows);
    for (int station = 0; station < share.length; station++) {
      share[station] /= stations.saturatedRate(station);
    }
    return share;
  }
}
