package io.queuenet.qna.internal;

import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.GeometricVisits;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Transitions;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Every open class as outside streams and random moves between stops, at its true rates.
 *
 * <p>A fixed route becomes random moves with the frequencies of its steps.
 *
 * <p>Visits say nothing of order, so one is assumed: a customer makes a geometric number of visits
 * in all, each to a station drawn in proportion to the visits. Entries and immediate returns follow
 * from that. The moves between different stations, which would fill a square matrix, are cut: they
 * leave, and come back as a Poisson stream.
 *
 * @param routing by stop; a row may name a target more than once
 * @param externalRate by stop
 * @param externalScv by stop
 */
public record StopMoves(Transitions routing, double[] externalRate, double[] externalScv) {

  public static StopMoves of(FlatNetwork network) {
    StopTable stops = network.stops();
    for (FlatClass owner : network.classes()) {
      if (owner.path() != FlatClass.Path.ROUTING) {
        return new Builder(network).build();
      }
    }
    return new StopMoves(network.routing(), stops.arrivalRate(), stops.arrivalScv());
  }

  private static final class Builder {
    private final FlatNetwork network;
    private final double[] visits;
    private final double[] externalRate;
    private final double[] externalScv;
    private final double[] exit;
    private final IntArrayList source = new IntArrayList();
    private final IntArrayList target = new IntArrayList();
    private final DoubleArrayList probability = new DoubleArrayList();

    Builder(FlatNetwork network) {
      this.network = network;
      this.visits = network.stops().visits();
      this.externalRate = network.stops().arrivalRate().clone();
      this.externalScv = network.stops().arrivalScv().clone();
      this.exit = new double[visits.length];
    }

    StopMoves build() {
      for (FlatClass owner : network.classes()) {
        switch (owner.path()) {
          case ROUTING -> addRouting(owner);
          case ROUTE -> addRoute(owner);
          case VISITS -> addVisits(owner);
        }
      }
      return new StopMoves(sortIntoRows(), externalRate, externalScv);
    }

    private void addRouting(FlatClass owner) {
      Transitions routing = network.routing();
      for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
        for (int move = routing.start()[stop]; move < routing.start()[stop + 1]; move++) {
          add(stop, routing.target()[move], routing.probability()[move]);
        }
        exit[stop] = routing.exit()[stop];
      }
    }

    private void addRoute(FlatClass owner) {
      int[] route = owner.route();
      externalRate[route[0]] = owner.arrivalRate();
      for (int step = 1; step < route.length; step++) {
        add(route[step - 1], route[step], 1 / visits[route[step - 1]]);
      }
      int last = route[route.length - 1];
      exit[last] = 1 / visits[last];
    }

    private void addVisits(FlatClass owner) {
      double total = Math.max(1, GeometricVisits.total(network, owner));
      for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
        double share = visits[stop] / total;
        double fromOthers = (total - 1) * (1 - share);
        externalRate[stop] = owner.arrivalRate() * share * (1 + fromOthers);
        externalScv[stop] = 1 + share * (owner.arrivalScv() - 1) / (1 + fromOthers);
        exit[stop] = (1 + fromOthers) / total;
        if (total > 1 && share > 0) {
          add(stop, stop, share * (total - 1) / total);
        }
      }
    }

    private void add(int from, int to, double chance) {
      source.add(from);
      target.add(to);
      probability.add(chance);
    }

    private Transitions sortIntoRows() {
      int moves = source.size();
      int[] start = new int[exit.length + 1];
      for (int move = 0; move < moves; move++) {
        start[source.getInt(move) + 1]++;
      }
      for (int stop = 0; stop < exit.length; stop++) {
        start[stop + 1] += start[stop];
      }
      Transitions rows = new Transitions(start, new int[moves], new double[moves], exit);
      int[] next = start.clone();
      for (int move = 0; move < moves; move++) {
        int place = next[source.getInt(move)]++;
        rows.target()[place] = target.getInt(move);
        rows.probability()[place] = probability.getDouble(move);
      }
      return rows;
    }
  }
}
