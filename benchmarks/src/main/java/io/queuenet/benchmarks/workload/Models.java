package io.queuenet.benchmarks.workload;

import io.queuenet.internal.generate.Networks;
import io.queuenet.internal.generate.Shape;
import io.queuenet.internal.model.FlatNetwork;
import java.util.Arrays;
import java.util.Locale;

/**
 * Generated models by name: a kind, then sizes joined by x.
 *
 * <ul>
 *   <li>{@code closed-MxN}, {@code pools-MxN}: M stations and N customers
 *   <li>{@code classes-MxRxN}: R classes of N customers; {@code xV} adds the stations each visits
 *   <li>{@code SHAPE-M}, {@code general-SHAPE-M}, {@code closed-SHAPE-MxN}: routed networks
 *   <li>{@code services-M}: a {@link ServiceTree} of M services
 * </ul>
 */
public final class Models {
  private static final long SEED = 1;
  private static final double RARE_EXIT = 1e-6;

  private Models() {}

  public static FlatNetwork named(String name) {
    int dash = name.lastIndexOf('-');
    String kind = name.substring(0, dash);
    int[] size =
        Arrays.stream(name.substring(dash + 1).split("x", -1))
            .mapToInt(Integer::parseInt)
            .toArray();
    return switch (kind) {
      case "closed" -> Networks.closed(size[0], size[1], SEED);
      case "pools" -> Networks.pools(size[0], size[1], SEED);
      case "classes" ->
          Networks.multiclass(size[0], size[1], size[2], size[size.length > 3 ? 3 : 0], SEED);
      case "services" -> ServiceTree.of(size[0], SEED);
      default -> routed(kind, size);
    };
  }

  private static FlatNetwork routed(String kind, int[] size) {
    Shape shape = Shape.valueOf(kind.substring(kind.indexOf('-') + 1).toUpperCase(Locale.ROOT));
    if (kind.startsWith("closed-")) {
      return Networks.closed(shape, size[0], size[1], SEED);
    }
    boolean nearlyClosed = shape == Shape.GRID || shape == Shape.RING || shape == Shape.CLUSTERS;
    double exit = nearlyClosed ? RARE_EXIT : shape.usualExit();
    return Networks.open(shape, size[0], exit, kind.startsWith("general-"), SEED);
  }
}
