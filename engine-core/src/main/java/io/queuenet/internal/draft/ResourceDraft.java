package io.queuenet.internal.draft;

import io.queuenet.internal.model.Attribute;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The settings of one resource, as given. */
public final class ResourceDraft {
  String name;
  final Map<Attribute, Double> numbers = new EnumMap<>(Attribute.class);
  int @Nullable [] region;
  @Nullable List<String> classes;

  ResourceDraft(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  public void rename(String newName) {
    name = newName;
  }

  /** Sets one of {@link io.queuenet.internal.model.Resources#ATTRIBUTES}. */
  public void set(Attribute attribute, double value) {
    numbers.put(attribute, value);
  }

  /** Makes the resource a region, by {@link NetworkDraft#stationSymbol}. Takes the array over. */
  public void stations(int[] symbols) {
    region = symbols;
  }

  /** Limits the region to some classes. */
  public void classes(List<String> names) {
    classes = List.copyOf(names);
  }

  String place(String key) {
    return "resources." + name + (key.isEmpty() ? "" : "." + key);
  }
}
