package io.queuenet.closed.internal.lattice;

import io.queuenet.closed.internal.kernel.LatticeKernel;
import io.queuenet.closed.internal.kernel.Points;

/**
 * The populations from 0 to N, in levels of equal total.
 *
 * <p>A point's place in its level is given by its <em>cell</em>: the populations of all chains but
 * the largest. Cells are ordered by their sum, so every level is one run of them. A level's
 * <em>depth</em> is how many customers it lacks of N.
 *
 * <p>Rows count down the cells from 1: from the last of the level or, <em>in place</em>, from the
 * last of all. In place a point reads only its own row and later ones, so a level that is computed
 * in order can overwrite the one before.
 */
final class Lattice {
  private static final int[] UNLINKED = {};

  private final int[] population;
  private final int largest;
  private final int top;

  /** By sum, the first cell that has it. */
  private final int[] firstCell;

  /** At {@code cell * chains + chain}, the cell with one customer fewer, or -1. */
  private int[] neighbour = UNLINKED;

  /** Counts the cells, which must fit an array. {@link #link} allocates by their number. */
  Lattice(int[] population) {
    this.population = population;
    this.largest = largest(population);
    int[] count = {1};
    for (int chain = 0; chain < population.length; chain++) {
      count = chain == largest ? count : spread(count, population[chain]);
    }
    this.top = count.length - 1 + population[largest];
    this.firstCell = new int[count.length + 1];
    for (int sum = 0; sum < count.length; sum++) {
      firstCell[sum + 1] = firstCell[sum] + count[sum];
    }
  }

  private static int largest(int[] population) {
    int largest = 0;
    for (int chain = 1; chain < population.length; chain++) {
      largest = population[chain] > population[largest] ? chain : largest;
    }
    return largest;
  }

  /** Returns the cells by sum after adding a chain with so many customers. */
  private static int[] spread(int[] count, int customers) {
    int[] wider = new int[count.length + customers];
    int window = 0;
    for (int sum = 0; sum < wider.length; sum++) {
      window += sum < count.length ? count[sum] : 0;
      window -= sum > customers ? count[sum - customers - 1] : 0;
      wider[sum] = window;
    }
    return wider;
  }

  static double points(int[] population) {
    double points = 1;
    for (int customers : population) {
      points *= customers + 1.0;
    }
    return points;
  }

  static double cells(int[] population) {
    return points(population) / (population[largest(population)] + 1.0);
  }

  static int paddedChains(int chains) {
    return (chains + LatticeKernel.UNROLLED - 1) / LatticeKernel.UNROLLED * LatticeKernel.UNROLLED;
  }

  int chains() {
    return population.length;
  }

  /** Returns the total of N: the highest level, and the depth of the lowest. */
  int top() {
    return top;
  }

  private int first(int level) {
    return firstCell[Math.max(0, level - population[largest])];
  }

  private int end(int level) {
    return firstCell[Math.min(level + 1, firstCell.length - 1)];
  }

  /** Returns the points of a level. By symmetry, that is also the number at such a depth. */
  int size(int level) {
    return end(level) - first(level);
  }

  /** Returns the size of the largest level in a band of depths. */
  int widest(int shallowest, int deepest) {
    return size(Math.max(shallowest, Math.min(deepest, top / 2)));
  }

  /** Returns the points in a band of depths, to within a few percent. */
  double pointsBetween(int shallowest, int deepest) {
    int step = 1 + (deepest - shallowest) / 64;
    double points = 0;
    for (long depth = (long) shallowest + step / 2; depth <= deepest; depth += step) {
      points += (double) step * size((int) depth);
    }
    return points;
  }

  double linkBytes() {
    return Integer.BYTES * (chains() + 1.0) * firstCell[firstCell.length - 1];
  }

  /** Tabulates each cell's neighbours. */
  void link() {
    int chains = chains();
    int cells = firstCell[firstCell.length - 1];
    int[] next = firstCell.clone();
    int[] rank = new int[cells];
    int[] digit = new int[chains];
    neighbour = new int[cells * chains];
    int sum = 0;
    for (int index = 0; index < cells; index++) {
      int cell = next[sum]++;
      rank[index] = cell;
      int stride = 1;
      for (int chain = 0; chain < chains; chain++) {
        if (chain == largest) {
          neighbour[cell * chains + chain] = cell;
        } else {
          neighbour[cell * chains + chain] = digit[chain] == 0 ? -1 : rank[index - stride];
          stride *= population[chain] + 1;
        }
      }
      sum += increment(digit);
    }
  }

  /** Steps an odometer over the cells, and returns the change in the sum of its digits. */
  private int increment(int[] digit) {
    int change = 0;
    for (int chain = 0; chain < digit.length; chain++) {
      if (chain != largest && digit[chain] < population[chain]) {
        digit[chain]++;
        return change + 1;
      }
      change -= digit[chain];
      digit[chain] = 0;
    }
    return change;
  }

  /** Returns the row of a level's first point. */
  int firstRow(int level, boolean inPlace) {
    return rowOfCellZero(level, inPlace) - (end(level) - 1);
  }

  /** Returns how many rows, counted in place, the levels from a depth upwards use. */
  int rowsInPlace(int deepest) {
    return rowOfCellZero(top, true) - first(Math.max(0, top - deepest));
  }

  private int rowOfCellZero(int level, boolean inPlace) {
    return end(inPlace ? top : level);
  }

  /** Fills in the rows below some points of a level above 0. */
  void locate(Points points, boolean inPlace) {
    int level = points.level();
    int chains = chains();
    int[] below = points.below();
    int rowOfCellZero = rowOfCellZero(level - 1, inPlace);
    int end = end(level - 1);
    int cell = rowOfCellZero(level, inPlace) - points.firstRow();
    for (int point = 0; point < points.count(); point++, cell--) {
      for (int chain = 0; chain < chains; chain++) {
        int lower = neighbour[cell * chains + chain];
        below[point * points.chains() + chain] =
            lower < 0 || lower >= end ? 0 : rowOfCellZero - lower;
      }
    }
  }

  /** Returns the row, at depth 1, of N less one customer of a chain. It is the same in place. */
  int rowLacking(int chain) {
    return end(top) - neighbour[first(top) * chains() + chain];
  }
}
