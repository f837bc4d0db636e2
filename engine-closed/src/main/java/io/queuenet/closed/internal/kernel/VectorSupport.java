package io.queuenet.closed.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/** Finds out whether the Vector API is present and compiles to vector instructions. */
final class VectorSupport {
  private static final String PROPERTY = "queuenet.vector";

  private VectorSupport() {}

  /** Returns why vector kernels would fail or be slow here, or nothing if they are worth using. */
  static Optional<String> obstacle() {
    try {
      if ("false".equalsIgnoreCase(System.getProperty(PROPERTY))) {
        return Optional.of(PROPERTY + " is false");
      }
      // Through our own loader, since the module may be in a child of the boot layer.
      Class<?> doubleVector = Class.forName("jdk.incubator.vector.DoubleVector");
      VectorSupport.class.getModule().addReads(doubleVector.getModule());
      return lanes(doubleVector) < 2
          ? Optional.of("the processor's vectors are too narrow")
          : compilerObstacle();
    } catch (ClassNotFoundException absent) {
      return Optional.of("the JVM was started without --add-modules jdk.incubator.vector");
    } catch (ReflectiveOperationException | LinkageError | RuntimeException unknown) {
      return Optional.of("this JVM's vector support is unknown: " + unknown);
    }
  }

  private static int lanes(Class<?> doubleVector) throws ReflectiveOperationException {
    Object species = doubleVector.getField("SPECIES_PREFERRED").get(null);
    return (int)
        Class.forName("jdk.incubator.vector.VectorSpecies").getMethod("length").invoke(species);
  }

  /** Only HotSpot's C2 compiles the API; anything else runs it many times slower than a loop. */
  private static Optional<String> compilerObstacle() {
    HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    if (vm == null) {
      return Optional.of("the JVM is not HotSpot");
    }
    if (option(vm, "UseJVMCICompiler").equals("true")) {
      return Optional.of("a JVMCI compiler is in use");
    }
    boolean stopsEarly =
        option(vm, "TieredCompilation").equals("true")
            && !option(vm, "TieredStopAtLevel").equals("4");
    if (stopsEarly || !option(vm, "UseCompiler").equals("true")) {
      return Optional.of("the C2 compiler is off");
    }
    return option(vm, "UseFMA").equals("true")
        ? Optional.empty()
        : Optional.of("the processor has no fused multiply-add");
  }

  private static String option(HotSpotDiagnosticMXBean vm, String name) {
    try {
      return vm.getVMOption(name).getValue();
    } catch (IllegalArgumentException absent) {
      return "";
    }
  }
}
