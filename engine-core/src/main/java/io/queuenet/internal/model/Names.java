package io.queuenet.internal.model;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Text;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** An immutable list of distinct names with look-up. Numbered names are made on demand. */
public final class Names extends AbstractList<String> implements RandomAccess {
  private final int size;
  private final String @Nullable [] given;
  private volatile @Nullable Map<String, Integer> indices;

  private Names(int size, String @Nullable [] given) {
    this.size = size;
    this.given = given;
  }

  public static Names of(List<String> names) {
    return new Names(names.size(), names.toArray(new String[0]));
  }

  /** Returns s0, s1 and so on. */
  public static Names numbered(int size) {
    return new Names(size, null);
  }

  @Override
  public String get(int index) {
    return given == null ? "s" + Objects.checkIndex(index, size) : given[index];
  }

  @Override
  public int size() {
    return size;
  }

  /** Returns the index of a name, or -1. */
  public int find(String name) {
    if (given == null) {
      return findNumbered(name);
    }
    Map<String, Integer> map = indices;
    if (map == null) {
      // Not an open-addressed map, which names with equal hash codes would make quadratic.
      map = new HashMap<>();
      for (int i = 0; i < size; i++) {
        map.put(given[i], i);
      }
      indices = map;
    }
    return map.getOrDefault(name, -1);
  }

  private int findNumbered(String name) {
    if (!name.matches("s(0|[1-9][0-9]{0,9})")) {
      return -1;
    }
    long index = Long.parseLong(name.substring(1));
    return index < size ? (int) index : -1;
  }

  /** Returns the index of a name, or throws with a spelling hint. {@code kind} is a noun. */
  public int require(String kind, String name) {
    int index = find(name);
    if (index < 0) {
      throw new InvalidModelException("", missing(kind, name));
    }
    return index;
  }

  /** Says that a name is unknown, with a spelling hint. */
  public String missing(String kind, String name) {
    return "there is no " + kind + " '" + name + "'" + Text.suggestion(name, this);
  }
}
