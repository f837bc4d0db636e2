package io.queuenet.internal.draft;

import io.queuenet.internal.Problems;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatClass.Path;
import io.queuenet.internal.model.FlatClass.Workload;
import io.queuenet.internal.model.Names;
import io.queuenet.internal.numeric.UnionFind;
import java.util.ArrayList;
import java.util.List;

/** Groups classes into chains, and checks that each chain is either open or closed. */
final class ChainFinder {
  private ChainFinder() {}

  static List<Chain> find(List<ClassDraft> classes, Names names, Problems problems) {
    UnionFind joined = new UnionFind(classes.size());
    for (int index = 0; index < classes.size(); index++) {
      for (PathDraft.Switch change : classes.get(index).switches) {
        int other = names.find(change.newClass());
        if (classes.get(other).path() != Path.ROUTING) {
          problems.add(
              classes.get(index).place("switches"),
              "class '" + change.newClass() + "' must use routing to be switched into");
        }
        // A switch that never happens still joins the classes, so that a sweep may pass through 0,
        // unless both have customers of their own, who would then wrongly be pooled.
        if (change.probability() > 0
            || classes.get(other).workload() == Workload.SWITCHED
            || classes.get(index).workload() == Workload.SWITCHED) {
          joined.join(index, other);
        }
      }
    }

    List<Chain> chains = new ArrayList<>();
    for (int[] group : joined.sets()) {
      chains.add(chain(group, classes, problems));
    }
    problems.throwIfAny();
    return List.copyOf(chains);
  }

  private static Chain chain(int[] members, List<ClassDraft> classes, Problems problems) {
    int lead = -1;

    for (int member : members) {
      ClassDraft draft = classes.get(member);

      if (draft.workload() == Workload.SWITCHED) {
        continue;
      }
      if (lead < 0) {
        lead = member;
      } else if (draft.workload() != classes.get(lead).workload()) {
        problems.add(
            draft.place(""),
            "switches join an open and a closed class: "
                + Text.names(List.of(classes.get(lead).name, draft.name)));
      }
    }
    ClassDraft first = classes.get(members[0]);
    if (lead < 0) {
      problems.add(first.place(""), "has no customers; give arrivals, arrivalRate or population");
    }
    return new Chain(lead >= 0 && classes.get(lead).workload() == Workload.CLOSED, members, lead);
  }
}
