package io.queuenet.model;

import io.queuenet.internal.WarningCode;
import io.queuenet.internal.draft.NetworkDraft;
import java.util.HashSet;
import java.util.Set;

/** Warns when a builder's call that looks as if it added to an earlier one replaces it. */
final class SingleCalls {
  private final NetworkDraft network;
  private final String kind;
  private final String name;
  private final Set<String> given = new HashSet<>();

  SingleCalls(NetworkDraft network, String kind, String name) {
    this.network = network;
    this.kind = kind;
    this.name = name;
  }

  void note(String setting, String remedy) {
    if (!given.add(setting)) {
      network.warn(
          WarningCode.INPUT_IGNORED.of(
              "%s '%s' was given %s twice, and only the last counts; %s"
                  .formatted(kind, name, setting, remedy)));
    }
  }

  void noteList(String setting) {
    note(setting, "list them all in one call");
  }
}
