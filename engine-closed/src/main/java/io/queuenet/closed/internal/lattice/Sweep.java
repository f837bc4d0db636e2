package io.queuenet.closed.internal.lattice;

import io.queuenet.closed.internal.kernel.LatticeKernel;
import io.queuenet.closed.internal.kernel.Points;
import io.queuenet.internal.Execution;
import java.util.ArrayList;
import java.util.List;

/**
 * One pass up the lattice. The points of a level depend only on the level before, so threads share
 * them out without changing a digit.
 */
final class Sweep {
  /** The values that one stage writes for a block of points; they should stay in the L1 cache. */
  private static final int BLOCK_VALUES = 1024;

  private static final int SHORTEST_BLOCK = 8;

  /** The values of a level that make it worth starting another thread. */
  private static final long VALUES_PER_THREAD = 200_000;

  private final Lattice lattice;
  private final List<Stage> stages;
  private final LatticeKernel kernel;
  private final Execution execution;
  private final List<Stage> active = new ArrayList<>();
  private final boolean inPlace;
  private final int block;
  private final Points workspace;

  Sweep(Lattice lattice, List<Stage> stages, LatticeKernel kernel, Execution execution) {
    this.lattice = lattice;
    this.stages = stages;
    this.kernel = kernel;
    this.execution = execution;
    // One stage is bound by memory, and gains more in place than from a second thread.
    boolean serial = execution.threads() <= (stages.size() == 1 ? 2 : 1);
    this.inPlace = serial && fitsInPlace(lattice, stages, kernel);
    int widest = 1;
    for (Stage stage : stages) {
      stage.allocate(lattice, kernel, inPlace);
      widest = Math.max(widest, stage.lanes().width());
    }
    int wanted = Math.max(SHORTEST_BLOCK, BLOCK_VALUES / widest);
    this.block = Math.min(wanted, lattice.widest(0, lattice.top()));
    this.workspace = newWorkspace();
  }

  /**
   * Overwriting a level halves the traffic to memory. It needs a kernel that reads all chains in
   * one pass, and must not take more room than was planned for two levels.
   */
  private static boolean fitsInPlace(Lattice lattice, List<Stage> stages, LatticeKernel kernel) {
    long saved = 0;
    for (Stage stage : stages) {
      long width = kernel.width(stage.laneCount());
      if (width * stage.rowsInPlace(lattice) > Integer.MAX_VALUE / 2) {
        return false;
      }
      saved += width * (2L * stage.rows(lattice) - stage.rowsInPlace(lattice));
    }
    return lattice.chains() <= LatticeKernel.UNROLLED && saved >= 0;
  }

  private Points newWorkspace() {
    int chains = Lattice.paddedChains(lattice.chains());
    int vector = kernel.vectorLength();
    return new Points(0, 0, 0, chains, new int[block * chains], new double[block * vector]);
  }

  /** Takes the readings, reporting progress from {@code done} to {@code done + part}. */
  void run(List<Reading> readings, double done, double part) {
    int top = lattice.top();
    for (int level = 0; level <= top; level++) {
      int depth = top - level;
      advance(level, weigh(level, depth));
      if (depth <= 1) {
        for (Reading reading : readings) {
          reading.take(lattice, depth);
        }
      }
      if (level % (1 + top / 1000) == 0) {
        execution.progress(done + part * level / top);
      }
    }
  }

  /** Readies the stages that work at a level, and returns their lanes. */
  private long weigh(int level, int depth) {
    active.clear();
    long lanes = 0;
    for (Stage stage : stages) {
      if (depth >= stage.shallowest && depth <= stage.startDepth(lattice.top())) {
        stage.swapLevels();
        stage.weigh(level, depth);
        active.add(stage);
        lanes += stage.lanes().width();
      }
    }
    return lanes;
  }

  private void advance(int level, long lanes) {
    long size = lattice.size(level);
    int tasks = (int) Math.min(4L * execution.threads(), size * lanes / VALUES_PER_THREAD);
    if (inPlace || execution.threads() == 1 || tasks < 2) {
      advance(level, 0, (int) size, workspace);
    } else {
      execution.forEach(
          tasks,
          task ->
              advance(
                  level,
                  (int) (size * task / tasks),
                  (int) (size * (task + 1) / tasks),
                  newWorkspace()));
    }
  }

  private void advance(int level, int from, int to, Points space) {
    int depth = lattice.top() - level;
    for (int first = from; first < to; first += block) {
      Execution.checkInterrupt();
      int count = Math.min(block, to - first);
      Points points =
          new Points(
              level,
              lattice.firstRow(level, inPlace) + first,
              count,
              space.chains(),
              space.below(),
              space.scratch());
      if (level > 0) {
        lattice.locate(points, inPlace);
      }
      for (int index = 0; index < active.size(); index++) {
        active.get(index).advance(kernel, points, depth);
      }
    }
  }
}
