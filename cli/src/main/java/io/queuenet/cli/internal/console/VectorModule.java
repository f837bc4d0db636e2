package io.queuenet.cli.internal.console;

import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatNetwork;

/**
 * Loads the Vector API into the running JVM. Starting Java with {@code --add-modules} would do the
 * same, but prints a warning and slows every start. This uses the call by which the JDK loads its
 * own agents' modules, which the jar's manifest exports to us.
 */
public final class VectorModule {
  /** Plain Java does this many steps in the 0.2 s that vector code takes to be compiled. */
  private static final double STEPS_OF_WARM_UP = 5e8;

  /** Compression turns any one class's stations into about this many. */
  private static final int COMPRESSED_STATIONS = 400;

  private VectorModule() {}

  /** Loads the module if a single solve of this network would be quicker for it. */
  public static void loadForOneSolve(FlatNetwork network) {
    int stops = network.stops().count();
    double steps =
        network.chains().size() == 1 ? Math.min(stops, COMPRESSED_STATIONS) : 4.0 * stops;
    for (Chain chain : network.chains()) {
      steps *= network.population(chain) + 1.0;
    }
    if (steps > STEPS_OF_WARM_UP) {
      loadForManySolves(network);
    }
  }

  /** Loads the module if the network has any use for it. */
  public static void loadForManySolves(FlatNetwork network) {
    if (!network.hasClosedChain()) {
      return;
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
    } catch (ReflectiveOperationException unavailable) {
      // The plain-Java kernels serve instead.
    }
  }
}
