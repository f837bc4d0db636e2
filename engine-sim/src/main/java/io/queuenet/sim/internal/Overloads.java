package io.queuenet.sim.internal;

import io.queuenet.error.UnstableException;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Operations;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.open.Stability;
import io.queuenet.internal.traffic.OfferedWork;
import io.queuenet.sim.internal.engine.Blueprint;
import io.queuenet.sim.internal.paths.Step;
import io.queuenet.sim.internal.paths.Step.Kind;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Refuses a system in which the flows that are certain overload a station or a resource. It counts
 * no wait and no blocking, so {@link Growth} finds the rest.
 */
final class Overloads {
  private final Blueprint blueprint;
  private final FlatNetwork network;
  private final StationTable stations;
  private final List<Step> steps;
  private final Prospects prospects;

  /** With constant times alone, a load may fill its servers or units exactly. */
  private final boolean evenArrivals;

  private final BitSet unevenStations = new BitSet();

  private Overloads(Blueprint blueprint, Prospects prospects) {
    this.blueprint = blueprint;
    this.network = blueprint.network();
    this.stations = network.stations();
    this.steps = blueprint.steps();
    this.prospects = prospects;
    evenArrivals =
        steps.stream().noneMatch(s -> s.kind() == Kind.SOURCE && s.rate() > 0 && s.scv() > 0);
    steps.stream()
        .filter(step -> step.kind() == Kind.VISIT && step.rate() > 0)
        .filter(step -> Expectations.occupationScv(stations, step) > 0)
        .forEach(step -> unevenStations.set(step.subject()));
  }

  static void check(Blueprint blueprint, Prospects prospects) {
    Overloads overloads = new Overloads(blueprint, prospects);
    overloads.checkStations();
    overloads.checkResources();
  }

  private void checkStations() {
    double[] work = new double[stations.count()];
    for (int index = 0; index < steps.size(); index++) {
      Step step = steps.get(index);
      if (step.kind() == Kind.VISIT && step.rate() > 0 && prospects.isCertain(index)) {
        work[step.subject()] += step.rate() * occupation(step);
      }
    }
    for (int station = 0; station < work.length; station++) {
      work[station] *= evenArrivals && !unevenStations.get(station) ? 1 - 1e-11 : 1;
    }
    Stability.checkWork(stations, work);
  }

  private void checkResources() {
    double[] time = leastTimes();
    double[] load = new double[network.resources().count()];
    for (int index = 0; index < steps.size() && load.length > 0; index++) {
      Step step = steps.get(index);
      if (step.rate() > 0 && prospects.isCertain(index)) {
        double held = step.rate() * time[index];
        Arrays.stream(blueprint.nesting().regions(step)).forEach(region -> load[region] += held);
        if (blueprint.nesting().hold(step) >= 0) {
          load[blueprint.nesting().hold(step)] += held;
        }
      }
    }
    double slack = evenArrivals && unevenStations.isEmpty() ? 1 - 1e-11 : 1;
    for (int resource = 0; resource < load.length; resource++) {
      if (Stability.serversNeeded(slack * load[resource]) > network.resources().units(resource)) {
        throw new UnstableException(
            describe(network, resource, "its load is at least ", load[resource]), List.of());
      }
    }
  }

  /** Says that a resource is overloaded, and how many units a load needs. */
  static String describe(FlatNetwork network, int resource, String opening, double load) {
    int units = network.resources().units(resource);
    return "resource '"
        + network.resourceNames().get(resource)
        + "' is overloaded: "
        + opening
        + Text.number(load, 4)
        + ", so it needs at least "
        + (long) Math.max(units + 1.0, Stability.serversNeeded(load))
        + " units, not "
        + units;
  }

  /** Returns by step a lower bound on the mean time that it takes. */
  private double[] leastTimes() {
    double[] time = new double[steps.size()];
    for (int index = steps.size() - 1; index >= 0; index--) {
      Step step = steps.get(index);
      if (step.startsOperation() || step.rate() == 0) {
        continue;
      }
      if (step.kind() == Kind.VISIT) {
        double fastest = Arrays.stream(stations.speedup()[step.subject()]).reduce(1, Math::max);
        time[index] = occupation(step) / fastest;
      } else if (step.kind() == Kind.CALL) {
        time[index] = time[step.subject()];
      }
      int start = blueprint.nesting().above(index);
      // A policy may shun the slow steps, so that their rates bound nothing.
      if (start >= 0 && !prospects.followsPolicy(index)) {
        time[start] = include(steps.get(start), time[start], step, time[index]);
      }
    }
    return time;
  }

  private double include(Step start, double sofar, Step step, double time) {
    Operations operations = network.operations();
    double share = step.rate() / start.rate();
    if (start.kind() == Kind.START) {
      return sofar + share * time;
    }
    int branches = operations.branches(start.subject());
    if (operations.waitFor(start.subject()) < branches) {
      return 0;
    }
    return branches == start.next().size()
        ? Math.max(sofar, time)
        : sofar + share / branches * time;
  }

  private double occupation(Step visit) {
    return OfferedWork.occupation(stations, visit.subject(), visit.mean());
  }
}
