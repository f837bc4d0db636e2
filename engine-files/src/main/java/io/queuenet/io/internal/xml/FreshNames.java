package io.queuenet.io.internal.xml;

import io.queuenet.io.internal.text.Words;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Hands out names that nothing else has, even once they are written and read back. */
public final class FreshNames {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastNumber = new HashMap<>();

  public FreshNames(Collection<String> names) {
    names.forEach(name -> taken.add(Words.name(name)));
  }

  /** Returns the name itself if it is free, and otherwise with a number after it. */
  public String take(String wanted) {
    String name = wanted;
    while (!taken.add(Words.name(name))) {
      name = wanted + " " + (lastNumber.merge(wanted, 1, Integer::sum) + 1);
    }
    return name;
  }
}
