package io.queuenet.io.internal.text;

import java.util.List;

/** A model that is ready to be written in some format, and what that format cannot keep of it. */
public interface Export extends AtomicFile.Content {
  default List<String> warnings() {
    return List.of();
  }
}
