package io.queuenet.sim.internal.start;

import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.sim.internal.paths.Choice;
import io.queuenet.sim.internal.paths.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The steps that bring work to one station, by index: those of open chains and of closed ones. */
record Visitors(int[] open, int[] closed) {

  /** Returns the visitors of every station. */
  static List<Visitors> of(FlatNetwork network, List<Step> steps) {
    List<List<Integer>> byStation =
        Stream.<List<Integer>>generate(ArrayList::new).limit(network.stations().count()).toList();
    boolean[] closed = new boolean[steps.size()];
    for (int index = 0; index < steps.size(); index++) {
      Step step = steps.get(index);
      Chain chain = network.chainOf(step.classIndex());
      closed[index] = chain.closed();
      boolean inhabited = !chain.closed() || network.population(chain) > 0;
      if (step.kind() == Step.Kind.VISIT && step.work() > 0 && inhabited) {
        byStation.get(network.stops().station()[step.stop()]).add(index);
      }
    }
    return byStation.stream()
        .map(
            all ->
                new Visitors(
                    all.stream().mapToInt(i -> i).filter(i -> !closed[i]).toArray(),
                    all.stream().mapToInt(i -> i).filter(i -> closed[i]).toArray()))
        .toList();
  }

  /** Returns a choice among the open steps by their work. There must be one. */
  Choice openChoice(List<Step> steps) {
    return new Choice(open, IntStream.of(open).mapToDouble(i -> steps.get(i).work()).toArray());
  }

  double openLoad(List<Step> steps) {
    return IntStream.of(open).mapToDouble(index -> steps.get(index).work()).sum();
  }
}
