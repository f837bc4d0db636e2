package io.queuenet.benchmarks.study.general;

import static io.queuenet.internal.generate.Shape.GRID;

import io.queuenet.internal.generate.Networks;
import io.queuenet.model.Network;

/** The kinds of network on which the methods are compared, with seeds that no fit has seen. */
public enum Kind {
  LINES("Lines"),
  REWORK("Lines with rework"),
  MERGES("Merges"),
  BRANCHES("Splits that rejoin"),
  JOB_SHOPS("Job shops"),
  CENTRAL_SERVERS("Central server"),
  POOLS("Pools of 1 to 20 servers"),
  WIDE("SCVs to 20, loads to 0.95, delays, 200 servers"),
  HEAVY("2 or 3 stations, loads to 0.98"),
  LONG_LINES("Lines of 30"),
  MESHES("Meshes of 80"),
  SHARING("Half processor sharing"),
  ROUTES("2 to 4 classes, fixed routes"),
  REENTRANT("2 to 4 classes, re-entrant routes"),
  GRIDS("Grids of 8 by 8");

  private static final long FIRST_SEED = 10_000_000;

  private final String label;

  Kind(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Returns how many networks the study draws: fewer of those that take long to simulate. */
  public int count() {
    return switch (this) {
      case LONG_LINES, MESHES, GRIDS -> 3;
      case HEAVY -> 6;
      default -> 16;
    };
  }

  /** Returns how many events to simulate for each station. */
  public long eventsPerStation() {
    return switch (this) {
      case HEAVY -> 15_000_000;
      case MESHES, GRIDS -> 500_000;
      default -> 1_500_000;
    };
  }

  public Network draw(int index) {
    long seed = FIRST_SEED + 1000L * ordinal() + index;
    Shape any = Shape.values()[1 + index % (Shape.values().length - 1)];
    return switch (this) {
      case LINES -> RandomNetworks.draw(Shape.LINE, false, seed);
      case REWORK -> RandomNetworks.draw(Shape.REWORK, false, seed);
      case MERGES -> RandomNetworks.draw(Shape.MERGE, false, seed);
      case BRANCHES -> RandomNetworks.draw(Shape.BRANCHES, false, seed);
      case JOB_SHOPS -> RandomNetworks.draw(Shape.JOB_SHOP, false, seed);
      case CENTRAL_SERVERS -> RandomNetworks.draw(Shape.CENTRAL_SERVER, false, seed);
      case POOLS -> RandomNetworks.draw(any, true, seed);
      case WIDE -> RandomNetworks.drawWide(any, index % 4 < 2, seed);
      case HEAVY -> RandomNetworks.drawHeavy(index < 3 ? Shape.LINE : Shape.REWORK, false, seed);
      case LONG_LINES -> RandomNetworks.drawSized(Shape.LINE, 30, seed);
      case MESHES -> Networks.generalMesh(80, seed);
      case GRIDS -> Networks.open(GRID, 64, 0.05, true, seed);
      case SHARING -> RandomNetworks.drawSharing(any, seed);
      case ROUTES -> RandomNetworks.drawRoutes(false, seed);
      case REENTRANT -> RandomNetworks.drawRoutes(true, seed);
    };
  }
}
