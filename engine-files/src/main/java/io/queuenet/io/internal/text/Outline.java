package io.queuenet.io.internal.text;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatClass.Workload;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Transitions;
import io.queuenet.internal.model.UnusedService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What a writer of our own formats must say so that the same network is read back. */
public final class Outline {
  private final FlatNetwork network;
  private final StopTable stops;
  private final BitSet inMoves = new BitSet();

  /** By station, and then by class. */
  private final Map<Integer, Map<Integer, List<UnusedService>>> unused = new HashMap<>();

  public Outline(FlatNetwork network) {
    this.network = network;
    this.stops = network.stops();
    for (UnusedService value : network.unusedService()) {
      unused
          .computeIfAbsent(value.station(), station -> new HashMap<>())
          .computeIfAbsent(value.classIndex(), index -> new ArrayList<>())
          .add(value);
    }
    Transitions routing = network.routing();
    for (int stop = 0; stop < stops.count(); stop++) {
      for (int move = routing.start()[stop]; move < routing.start()[stop + 1]; move++) {
        inMoves.set(stop);
        inMoves.set(routing.target()[move]);
      }
    }
  }

  /** Returns, in order, the classes that visit a station or have a value of their own there. */
  public int[] classesAt(int station) {
    int[] visitors = stops.at(station);
    Arrays.setAll(visitors, at -> stops.classIndex()[visitors[at]]);
    Map<Integer, List<UnusedService>> others = unused.get(station);
    return others == null
        ? visitors
        : IntStream.concat(Arrays.stream(visitors), others.keySet().stream().mapToInt(at -> at))
            .sorted()
            .toArray();
  }

  /** Returns the value that holds for a class at a station, or would if the class went there. */
  public double service(Attribute attribute, int station, int classIndex) {
    int stop = network.stop(classIndex, station);
    if (stop >= 0) {
      return stops.get(attribute)[stop];
    }
    double value = network.stations().get(attribute)[station];
    for (UnusedService given :
        unused.getOrDefault(station, Map.of()).getOrDefault(classIndex, List.of())) {
      value = given.attribute() == attribute ? given.value() : value;
    }
    return value;
  }

  /** Tells whether to write a stop's arrival rate. A rate of 0 matters if nothing else names it. */
  public boolean hasArrivals(int stop) {
    FlatClass owner = network.classes().get(stops.classIndex()[stop]);
    return owner.workload() == Workload.OPEN
        && owner.path() == FlatClass.Path.ROUTING
        && !stops.indirect().get(stop)
        && (stops.arrivalRate()[stop] > 0 || !inMoves.get(stop));
  }

  /**
   * Returns the classes to which this one needs a switch of probability 0. The network keeps no
   * such move, but without it those classes would have no customers, and be refused.
   */
  public List<FlatClass> idleSwitches(int classIndex) {
    Chain chain = network.chainOf(classIndex);
    List<FlatClass> idle = new ArrayList<>();
    if (chain.leadClass() != classIndex || chain.classes().length == 1) {
      return idle;
    }
    BitSet fed = fedClasses(chain);
    for (int member : chain.classes()) {
      if (!fed.get(member)) {
        idle.add(network.classes().get(member));
      }
    }
    return idle;
  }

  /** Returns the classes that have customers of their own, or get some by switches. */
  private BitSet fedClasses(Chain chain) {
    BitSet fed = new BitSet();
    List<Integer> found = new ArrayList<>();
    for (int member : chain.classes()) {
      if (network.classes().get(member).workload() != Workload.SWITCHED) {
        fed.set(member);
        found.add(member);
      }
    }
    Transitions routing = network.routing();
    for (int i = 0; i < found.size(); i++) {
      FlatClass owner = network.classes().get(found.get(i));
      int end = routing.start()[owner.endStop()];
      for (int move = routing.start()[owner.firstStop()]; move < end; move++) {
        int other = stops.classIndex()[routing.target()[move]];
        if (!fed.get(other)) {
          fed.set(other);
          found.add(other);
        }
      }
    }
    return fed;
  }
}
