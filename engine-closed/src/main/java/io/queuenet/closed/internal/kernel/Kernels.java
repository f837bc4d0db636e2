package io.queuenet.closed.internal.kernel;

import java.util.Optional;

/**
 * Chooses between a kernel on the Vector API and its plain-Java twin.
 *
 * <p>The decision is made once, on first use, and that costs tens of milliseconds. So each kernel
 * keeps its choice in a holder class, which small models never touch.
 */
public final class Kernels {
  private static final String VECTOR_PACKAGE = "io.queuenet.closed.internal.simd.";

  private Kernels() {}

  private static final class Decision {
    static final Optional<String> OBSTACLE = VectorSupport.obstacle();
  }

  /**
   * Returns a new vector kernel if this JVM runs such code well, and otherwise the twin.
   *
   * @param vectorClass the simple name of a public class in the {@code simd} package, with a public
   *     constructor that takes nothing
   */
  public static <T> T choose(Class<T> type, String vectorClass, T twin) {
    if (!isVectorized()) {
      return twin;
    }
    try {
      return type.cast(Class.forName(VECTOR_PACKAGE + vectorClass).getConstructor().newInstance());
    } catch (ReflectiveOperationException | LinkageError incompatible) {
      // An incubating API may change in any release.
      return twin;
    }
  }

  /** Tells whether large models run on vector kernels. */
  public static boolean isVectorized() {
    return Decision.OBSTACLE.isEmpty();
  }

  /** Returns {@code vector}, or {@code plain} with the reason in brackets. */
  public static String description() {
    return isVectorized() ? "vector" : "plain (" + Decision.OBSTACLE.get() + ")";
  }
}
