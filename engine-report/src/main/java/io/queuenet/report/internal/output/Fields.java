package io.queuenet.report.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Named values in order: one JSON object or one CSV row. A value is null, a string, a number, a
 * boolean, nested fields, or an {@link Iterable} of these, which may be made as it is read.
 */
public final class Fields {
  private final List<String> keys = new ArrayList<>();
  private final List<@Nullable Object> values = new ArrayList<>();

  public Fields put(String key, @Nullable Object value) {
    keys.add(key);
    values.add(value);
    return this;
  }

  /** Adds a number, or null if there is none. */
  public Fields put(String key, OptionalDouble value) {
    Object number = value.isPresent() ? value.getAsDouble() : null;
    return put(key, number);
  }

  /** Returns a list whose elements are laid out only as they are written. */
  public static <T> Iterable<Fields> each(List<T> elements, Function<T, Fields> layout) {
    return () -> elements.stream().map(layout).iterator();
  }

  public Fields putAll(Fields more) {
    more.forEach(this::put);
    return this;
  }

  public void forEach(BiConsumer<String, @Nullable Object> action) {
    for (int i = 0; i < keys.size(); i++) {
      action.accept(keys.get(i), values.get(i));
    }
  }

  /** Returns these fields with nested ones lifted out, under keys such as {@code outer.inner}. */
  public Fields flattened() {
    Fields flat = new Fields();
    forEach(
        (key, value) -> {
          if (value instanceof Fields nested) {
            nested.flattened().forEach((inner, leaf) -> flat.put(key + "." + inner, leaf));
          } else {
            flat.put(key, value);
          }
        });
    return flat;
  }

  /** Returns the value under a key, or null if there is none. */
  public @Nullable Object get(String key) {
    int index = keys.indexOf(key);
    return index < 0 ? null : values.get(index);
  }

  public List<String> keys() {
    return List.copyOf(keys);
  }
}
