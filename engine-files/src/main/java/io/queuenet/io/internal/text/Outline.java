package io.queuenet.io.internal.text;

import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatClass.Workload;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Transitions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** What a writer of our own formats must say so that the same network is read back. */
public final class Outline {
  private final FlatNetwork network;
  private final StopTable stops;
  private final BitSet inMoves = new BitSet();

  public Outline(FlatNetwork network) {
    this.network = network;
    this.stops = network.stops();
    Transitions routing = network.routing();
    for (int stop = 0; stop < stops.count(); stop++) {
      for (int move = routing.start()[stop]; move < routing.start()[stop + 1]; move++) {
        inMoves.set(stop);
        inMoves.set(routing.target()[move]);
      }
    }
  }

  /** Returns a station's stops, in class order. */
  public int[] stopsAt(int station) {
    int[] start = stops.stationStart();
    return Arrays.copyOfRange(stops.byStation(), start[station], start[station + 1]);
  }

  /** Tells whether to write a stop's arrival rate. A rate of 0 matters if nothing else names it. */
  public boolean hasArrivals(int stop) {
    FlatClass owner = network.classes().get(stops.classIndex()[stop]);
    return owner.workload() == Workload.OPEN
        && owner.path() == FlatClass.Path.ROUTING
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
