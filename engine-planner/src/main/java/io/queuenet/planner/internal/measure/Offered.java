package io.queuenet.planner.internal.measure;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.FlatOperation;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.Operations;
import io.queuenet.internal.model.Resources;
import io.queuenet.internal.traffic.OfferedWork;

/**
 * The {@link OfferedWork} by {@link Site}. A resource's is the time for which it would be held if
 * nobody waited and a fork took as long as its longest mean, so it is a lower bound.
 *
 * <p>A pace is by chain: a closed one's cycles per unit time, an open one's multiple of its flows.
 */
public final class Offered {
  private final FlatNetwork network;
  private final OfferedWork offered;
  private final int stations;

  /** By chain and resource. */
  private final double[][] held;

  private final double[][] taken;

  /** By chain, the time of its flows without waits. */
  private final double[] duration;

  public Offered(Flows flows) {
    network = flows.network();
    offered = OfferedWork.of(flows);
    stations = network.stations().count();
    held = new double[network.chains().size()][network.resources().count()];
    taken = new double[held.length][network.resources().count()];
    duration = new double[held.length];
    for (int index = 0; index < network.classes().size(); index++) {
      addClass(index);
      addRegions(index);
    }
  }

  private void addClass(int classIndex) {
    FlatClass owner = network.classes().get(classIndex);
    double[] runs = offered.runs(classIndex);
    double[] time = new double[runs.length];
    int[] order = network.operations().callersFirst();
    for (int k = order.length - 1; k >= 0; k--) {
      int index = order[k];
      int hold = network.operations().list().get(index).hold();
      time[index] = runs[index] > 0 ? operationTime(classIndex, index, time) : 0;
      if (hold >= 0) {
        held[owner.chain()][hold] += runs[index] * time[index];
        taken[owner.chain()][hold] += runs[index];
      }
    }
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      int node = network.stops().station()[stop];
      double rate = offered.flows().rate()[stop];
      if (rate > 0) {
        duration[owner.chain()] +=
            rate
                * (node < stations
                    ? visitTime(node, network.stops().serviceTime()[stop])
                    : time[node - stations]);
      }
    }
  }

  private double operationTime(int classIndex, int index, double[] known) {
    Operations operations = network.operations();
    FlatOperation operation = operations.list().get(index);
    double sum = 0;
    double longest = 0;
    for (int call = operation.firstCall(); call < operation.endCall(); call++) {
      int node = operations.callee()[call];
      if (offered.callsPerRun()[call] > 0) {
        double time =
            node >= stations
                ? known[node - stations]
                : visitTime(
                    node,
                    operations.hasOwnTime(index)
                        ? operations.get(Attribute.STEP_TIME)[index]
                        : network.stops().serviceTime()[network.stop(classIndex, node)]);
        sum += offered.callsPerRun()[call] * time;
        longest = Math.max(longest, time);
      }
    }
    if (operation.body() != FlatOperation.Body.PARALLEL) {
      return sum;
    }
    int branches = operations.branches(index);
    if (operations.waitFor(index) < branches) {
      return 0;
    }
    return branches == operation.sequence().length ? longest : sum / branches;
  }

  private double visitTime(int station, double serviceTime) {
    return OfferedWork.occupation(network.stations(), station, serviceTime)
        / Loads.fastestService(network.stations(), station);
  }

  private void addRegions(int classIndex) {
    int chain = network.classes().get(classIndex).chain();
    for (int resource = 0; resource < network.resources().count(); resource++) {
      Resources.Region region = network.resources().regions().get(resource);
      double entries = 0;
      for (int node : region.nodes()) {
        int stop =
            node < stations && region.appliesTo(classIndex) ? network.stop(classIndex, node) : -1;
        if (stop >= 0) {
          held[chain][resource] +=
              offered.work()[stop] / Loads.fastestService(network.stations(), node);
          entries = Math.max(entries, offered.visits()[stop]);
        }
      }
      taken[chain][resource] += entries;
    }
  }

  /** Returns by site the work per unit time, in busy servers or units. */
  public double[] work(double[] pace) {
    return gather(offered.work(), held, pace);
  }

  /** Returns by site the arrivals per unit time. A region's are those at its busiest station. */
  public double[] visits(double[] pace) {
    return gather(offered.visits(), taken, pace);
  }

  private double[] gather(double[] byStop, double[][] byResource, double[] pace) {
    double[] sum = new double[Site.count(network)];
    for (FlatClass owner : network.classes()) {
      for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
        if (network.stops().station()[stop] < stations) {
          sum[network.stops().station()[stop]] += pace[owner.chain()] * byStop[stop];
        }
      }
    }
    for (int chain = 0; chain < pace.length; chain++) {
      for (int resource = 0; resource < byResource[chain].length; resource++) {
        sum[stations + resource] += pace[chain] * byResource[chain][resource];
      }
    }
    return sum;
  }

  /** Returns the pace of the open chains alone. */
  public double[] openPace() {
    return network.chains().stream().mapToDouble(chain -> chain.closed() ? 0 : 1).toArray();
  }

  /** Returns each chain's pace if no customer were ever held up by another. */
  public double[] paceWithoutWaiting() {
    double[] pace = openPace();
    for (int index = 0; index < pace.length; index++) {
      Chain chain = network.chains().get(index);
      double cycle = chain.closed() ? offered.flows().thinkTime(chain) + duration[index] : 0;
      pace[index] += cycle > 0 ? network.population(chain) / cycle : 0;
    }
    return pace;
  }
}
