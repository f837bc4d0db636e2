package io.queuenet.benchmarks.study.general;

import java.util.SplittableRandom;

/** The kinds of routing that random networks are drawn from. */
enum Shape {
  /** One or two stations in series. */
  SHORT(1, 2) {
    @Override
    void connect(Layout layout, SplittableRandom random) {
      LINE.connect(layout, random);
    }
  },

  /** Stations in series. */
  LINE(3, 10) {
    @Override
    void connect(Layout layout, SplittableRandom random) {
      layout.arrivals()[0] = 1;
      for (int i = 0; i + 1 < layout.size(); i++) {
        layout.routing()[i][i + 1] = 1;
      }
    }
  },

  /** A line in which some stations send work back, to themselves or further. */
  REWORK(2, 8) {
    @Override
    void connect(Layout layout, SplittableRandom random) {
      LINE.connect(layout, random);
      int loops = random.nextInt(1, Math.min(4, layout.size()) + 1);
      double most = loops == 1 ? 0.75 : 0.5;
      for (int loop = 0; loop < loops; loop++) {
        int from = loop == 0 && random.nextBoolean() ? layout.size() - 1 : layout.any(random);
        layout.divert(from, random.nextInt(from + 1), random.nextDouble(0.05, most));
      }
    }
  },

  /** Several sources whose flows merge on their way to one last station. */
  MERGE(3, 9) {
    @Override
    void connect(Layout layout, SplittableRandom random) {
      int size = layout.size();
      int sources = random.nextInt(2, size);
      boolean star = random.nextBoolean();
      boolean[] fed = new boolean[size];
      for (int i = 0; i < size; i++) {
        if (!fed[i] || random.nextInt(8) == 0) {
          layout.arrivals()[i] = random.nextDouble(0.2, 1);
        }
        if (i + 1 < size) {
          int first = Math.max(i + 1, sources);
          int next = star ? first : random.nextInt(first, size);
          layout.routing()[i][next] = 1;
          fed[next] = true;
        }
      }
    }
  },

  /** Flows that split and meet again, without loops. */
  BRANCHES(3, 10) {
    @Override
    void connect(Layout layout, SplittableRandom random) {
      int size = layout.size();
      layout.arrivals()[0] = 1;
      for (int i = 1; i < size; i++) {
        layout.routing()[random.nextInt(Math.max(0, i - 4), i)][i] = random.nextDouble(0.2, 1);
        if (random.nextInt(6) == 0) {
          layout.arrivals()[i] = random.nextDouble(0.1, 1);
        }
      }
      for (int i = 0; i + 1 < size; i++) {
        if (random.nextInt(3) > 0) {
          layout.routing()[i][random.nextInt(i + 1, size)] += random.nextDouble(0.2, 1);
        }
        layout.scaleRow(i, random.nextInt(3) > 0 ? 1 : random.nextDouble(0.5, 1));
      }
    }
  },

  /** Random routing with loops of every length. */
  JOB_SHOP(3, 12) {
    @Override
    void connect(Layout layout, SplittableRandom random) {
      int size = layout.size();
      int successors = random.nextInt(1, 5);
      double entries = random.nextDouble();
      double exit = random.nextDouble(0.08, 0.5);
      boolean repeats = random.nextInt(4) == 0;
      for (int i = 0; i < size; i++) {
        if (i == 0 || random.nextDouble() < entries * entries) {
          layout.arrivals()[i] = random.nextDouble(0.2, 1);
        }
        layout.routing()[i][(i + 1) % size] = random.nextDouble(0.1, 1);
        for (int k = 0; k < successors; k++) {
          int next = layout.any(random);
          layout.routing()[i][next] += next != i || repeats ? random.nextDouble(0.05, 1) : 0;
        }
        layout.scaleRow(i, 1 - exit * random.nextDouble(0.3, 1.5));
      }
    }
  },

  /** One station that customers leave for others and come back to. */
  CENTRAL_SERVER(2, 7) {
    @Override
    void connect(Layout layout, SplittableRandom random) {
      layout.arrivals()[0] = 1;
      boolean allReturn = random.nextBoolean();
      for (int i = 1; i < layout.size(); i++) {
        layout.routing()[0][i] = random.nextDouble(0.2, 1);
        layout.routing()[i][0] = allReturn ? 1 : random.nextDouble(0.2, 0.9);
      }
      layout.scaleRow(0, allReturn ? random.nextDouble(0.3, 0.9) : 1);
    }
  };

  private final int fewest;
  private final int most;

  Shape(int fewest, int most) {
    this.fewest = fewest;
    this.most = most;
  }

  abstract void connect(Layout layout, SplittableRandom random);

  Layout draw(SplittableRandom random) {
    return draw(random.nextInt(fewest, most + 1), random);
  }

  Layout draw(int size, SplittableRandom random) {
    Layout layout = new Layout(new double[size], new double[size][size]);
    connect(layout, random);
    return layout;
  }
}
