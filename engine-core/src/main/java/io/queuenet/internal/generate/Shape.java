package io.queuenet.internal.generate;

import io.queuenet.internal.Range;
import io.queuenet.model.Routing;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Random;

/**
 * A routing graph with random probabilities. Every row leaves the network with the same
 * probability, which is 0 for a closed network; a station with no successor always leaves. {@link
 * Random} is used because its sequence is specified, so a seed means the same everywhere.
 */
public enum Shape {
  /** Five random successors per station. */
  MESH,
  /** A square of stations, each joined to its four neighbours. */
  GRID,
  /** Each station leads to the next. */
  LINE,
  /** Each station leads to the next or the one before, in a circle. */
  RING,
  /** One station leads to all the others, and they lead back. */
  HUB,
  /** Ten meshes, joined in a circle by a few very unlikely moves. */
  CLUSTERS,
  /** A line of three-station rework loops. */
  LOOPS,
  /** Five tiers, in which a station calls three of the next tier or repeats its own work. */
  TIERS;

  private static final int MESH_SUCCESSORS = 5;
  private static final int CLUSTER_COUNT = 10;
  private static final double CLUSTER_COUPLING = 1e-6;
  private static final int LOOP_LENGTH = 3;
  private static final int TIER_COUNT = 5;
  private static final int TIER_CALLS = 3;

  /** Draws the routing of so many stations; if closed, the last ones lead back to the first. */
  public Routing routing(int stations, double exit, boolean closed, Random random) {
    Range.POSITIVE_COUNT.require("stations", stations);
    Range.PROBABILITY.require("exit", exit);
    Rows rows = new Rows(stations, random);
    for (int station = 0; station < stations; station++) {
      addMoves(rows, station, stations, closed);
      rows.endRow(1 - exit);
    }
    return rows.toRouting();
  }

  /** Returns 0 where the last stations lead out, since a long line would run dry; otherwise 0.1. */
  public double usualExit() {
    return this == LINE || this == LOOPS || this == TIERS ? 0 : 0.1;
  }

  /** Tells whether customers arrive from outside at a station. */
  public boolean isEntry(int station, int stations) {
    return switch (this) {
      case MESH, GRID, RING, CLUSTERS -> true;
      case LINE, HUB, LOOPS -> station == 0;
      case TIERS -> station < ceilDivide(stations, TIER_COUNT);
    };
  }

  private void addMoves(Rows rows, int station, int stations, boolean closed) {
    switch (this) {
      case MESH -> addMesh(rows, station, 0, stations, closed);
      case GRID -> addGrid(rows, station, stations);
      case LINE -> rows.add(closed ? (station + 1) % stations : station + 1);
      case RING -> {
        rows.add((station + 1) % stations, 1);
        rows.add((station + stations - 1) % stations, 0.5);
      }
      case HUB -> {
        for (int spoke = 1; station == 0 && spoke < stations; spoke++) {
          rows.add(spoke);
        }
        if (station > 0 || stations == 1) {
          rows.add(0);
        }
      }
      case CLUSTERS -> {
        int size = ceilDivide(stations, CLUSTER_COUNT);
        int first = station / size * size;
        addMesh(rows, station, first, Math.min(size, stations - first), closed);
        if (station == first) {
          rows.add(first + size < stations ? first + size : 0, CLUSTER_COUPLING);
        }
      }
      case LOOPS -> {
        if (station + 1 < stations || closed) {
          rows.add((station + 1) % stations, 1);
          if (station % LOOP_LENGTH == LOOP_LENGTH - 1) {
            rows.add(station + 1 - LOOP_LENGTH, 0.25);
          }
        }
      }
      case TIERS -> addTier(rows, station, stations, closed);
    }
  }

  private static void addMesh(Rows rows, int station, int first, int size, boolean closed) {
    if (closed) {
      // A cycle through all the stations keeps a closed mesh in one piece.
      rows.add(first + (station - first + 1) % size);
    }
    rows.addRandom(first, size, MESH_SUCCESSORS);
  }

  private static void addGrid(Rows rows, int station, int stations) {
    int side = (int) Math.ceil(Math.sqrt(stations));
    rows.add(stations == 1 ? 0 : station - side);
    rows.add(station + side);
    if (station % side > 0) {
      rows.add(station - 1);
    }
    if (station % side < side - 1) {
      rows.add(station + 1);
    }
  }

  private static void addTier(Rows rows, int station, int stations, boolean closed) {
    int width = ceilDivide(stations, TIER_COUNT);
    int next = (station / width + 1) * width;
    if (next < stations) {
      rows.add(next + station % width);
      rows.addRandom(next, Math.min(width, stations - next), TIER_CALLS);
      rows.add(station, 0.1);
    } else if (closed) {
      // On to the next column, and from the last station to any that a short tier leaves out.
      int end = station == stations - 1 ? width : station % width + 1;
      for (int column = station % width + 1; column <= end; column++) {
        rows.add(column % width);
      }
      rows.addRandom(0, width, TIER_CALLS);
    }
  }

  private static int ceilDivide(int count, int parts) {
    return (count - 1) / parts + 1;
  }

  /** Rows under construction. A move to no station, or a repeated one, is left out. */
  private static final class Rows {
    private final int stations;
    private final Random random;
    private final int[] rowStart;
    private final int[] lastRow;
    private final IntArrayList targets = new IntArrayList();
    private final DoubleArrayList weights = new DoubleArrayList();
    private int row;

    Rows(int stations, Random random) {
      this.stations = stations;
      this.random = random;
      this.rowStart = new int[stations + 1];
      this.lastRow = new int[stations];
    }

    void add(int target) {
      add(target, 1);
    }

    void add(int target, double weight) {
      if (target >= 0 && target < stations && lastRow[target] != row + 1) {
        lastRow[target] = row + 1;
        targets.add(target);
        weights.add(weight * random.nextDouble(0.5, 1.5));
      }
    }

    void addRandom(int first, int size, int rowLength) {
      while (targets.size() - rowStart[row] < Math.min(rowLength, size)) {
        add(first + random.nextInt(size));
      }
    }

    void endRow(double total) {
      double[] weight = weights.elements();
      double sum = 0;
      for (int move = rowStart[row]; move < weights.size(); move++) {
        sum += weight[move];
      }
      for (int move = rowStart[row]; move < weights.size(); move++) {
        weight[move] = weight[move] / sum * total;
      }
      rowStart[++row] = targets.size();
    }

    Routing toRouting() {
      return Routing.ofRows(rowStart, targets.toIntArray(), weights.toDoubleArray());
    }
  }
}
