package io.queuenet.internal;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.Problem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the faults of a model so that they are reported together, up to a cap. */
public final class Problems {
  /** Past this many, the rest are usually the same mistake again. */
  public static final int CAP = 20;

  private final Set<Problem> problems = new LinkedHashSet<>();
  private final Set<String> stations = new LinkedHashSet<>();

  /** Adds a problem and the stations it concerns. One problem past the cap throws at once. */
  public void add(String place, String cause, String... concerned) {
    Problem problem = new Problem(place, cause);
    if (problems.size() == CAP && !problems.contains(problem)) {
      List<Problem> capped = new ArrayList<>(problems);
      capped.add(new Problem("", "there are more problems than these " + CAP));
      throw new InvalidModelException(capped, List.copyOf(stations));
    }
    problems.add(problem);
    stations.addAll(List.of(concerned));
  }

  public boolean isEmpty() {
    return problems.isEmpty();
  }

  public void throwIfAny() {
    if (!problems.isEmpty()) {
      throw new InvalidModelException(List.copyOf(problems), List.copyOf(stations));
    }
  }
}
