package io.queuenet.cli.internal.view;

import io.queuenet.model.Warning;
import io.queuenet.report.internal.output.Fields;
import io.queuenet.report.internal.output.TextOutput;
import java.util.List;

/** Figures that a command shows along with a result, such as percentiles or intervals. */
public interface Annex {
  default List<Warning> warnings() {
    return List.of();
  }

  /** Returns fields about the network as a whole. */
  default Fields fields() {
    return new Fields();
  }

  /** Returns fields about a station, with the same keys for every station. */
  default Fields station(int index) {
    return new Fields();
  }

  /** Returns fields about a class, with the same keys for every class. */
  default Fields customerClass(int index) {
    return new Fields();
  }

  /** Returns fields about an operation, with the same keys for every operation. */
  default Fields operation(int index) {
    return new Fields();
  }

  /** Returns fields about a resource, with the same keys for every resource. */
  default Fields resource(int index) {
    return new Fields();
  }

  /** Returns CSV rows for figures that belong to no station or class. */
  default List<Fields> extraRows() {
    return List.of();
  }

  /** Writes what follows the result's own tables. */
  void text(TextOutput out);
}
