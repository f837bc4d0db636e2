package io.queuenet.cli.internal.console;

/**
 * Loads the Vector API into the running JVM. Starting Java with {@code --add-modules} would do the
 * same, but prints a warning and slows every start. This uses the call by which the JDK loads its
 * own agents' modules, which the jar's manifest exports to us.
 */
public final class VectorModule {
  private VectorModule() {}

  /** Returns whether the module is there. If it is not, the plain-Java kernels serve instead. */
  public static boolean load() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
      return true;
    } catch (ReflectiveOperationException unavailable) {
      return false;
    }
  }
}
