package io.queuenet.cli.internal.view;

import io.queuenet.report.internal.output.TextOutput;
import java.io.Writer;
import java.util.List;

/** An answer in the three output formats. */
public interface View {
  /** Returns what goes to standard error once the answer is written. */
  List<String> warnings();

  void json(Writer out);

  void csv(Writer out);

  void text(TextOutput out);
}
