package io.queuenet.io.internal.text;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Support;
import java.util.List;
import java.util.function.Function;

/** A model that is ready to be written in some format, and what that format cannot keep of it. */
public interface Export extends AtomicFile.Content {
  /**
   * How a format is written. Its writer never sees a model with a feature that it does not declare,
   * and need not warn of one that it declares as ignored.
   */
  record Format(Support support, Function<FlatNetwork, Export> writer) {}

  default List<String> warnings() {
    return List.of();
  }
}
