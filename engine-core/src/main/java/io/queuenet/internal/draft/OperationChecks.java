package io.queuenet.internal.draft;

import io.queuenet.internal.Problems;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatOperation.Body;
import io.queuenet.internal.model.Names;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Checks each operation and resource on its own: that its keys go together and its names exist. */
record OperationChecks(
    NetworkDraft network,
    PathChecks paths,
    Names classNames,
    Names resourceNames,
    Problems problems) {
  void checkAll() {
    network.operations().forEach(this::check);
    network.resources().forEach(this::check);
  }

  private void check(OperationDraft draft) {
    if (draft.hold != null && resourceNames.find(draft.hold) < 0) {
      problems.add(draft.place("hold"), resourceNames.missing("resource", draft.hold));
    }
    Set<Body> bodies = draft.bodies();
    if (bodies.size() != 1) {
      problems.add(
          draft.place(""),
          (bodies.isEmpty() ? "needs one" : "can have only one")
              + " of station, route, visits, entry (with routing) and parallel");
      return;
    }
    Body body = draft.body();
    paths.check(
        draft,
        switch (body) {
          case STEP -> "station";
          case ROUTING -> "entry";
          case PARALLEL -> "parallel";
          case ROUTE, VISITS -> "route";
        });
    paths.forbid(
        body == Body.ROUTING && !draft.lists(body),
        draft,
        "entry",
        "is missing; say where the routing begins");
    paths.forbid(
        body == Body.PARALLEL && !draft.hasRoute(), draft, "parallel", "needs at least one entry");
    paths.forbid(
        body == Body.STEP && network.operation(draft.route[0]) >= 0,
        draft,
        "station",
        "must be a station; to call an operation, use a route");
    for (Attribute given : draft.numbers.keySet()) {
      boolean ofStep = given == Attribute.STEP_TIME || given == Attribute.STEP_SCV;
      paths.forbid(
          body != (ofStep ? Body.STEP : Body.PARALLEL),
          draft,
          given.toString(),
          "applies only with " + (ofStep ? "a station" : "parallel"));
    }
  }

  private void check(ResourceDraft draft) {
    paths.checkNumbers(draft.numbers, draft::place);
    if (!draft.numbers.containsKey(Attribute.UNITS)) {
      problems.add(draft.place("units"), "is missing");
    }
    int[] region = Objects.requireNonNullElse(draft.region, new int[0]);
    paths.checkKnown(draft.place("stations"), region);
    for (int symbol : region) {
      int operation = network.operation(symbol);
      if (operation >= 0 && !isEmpty(network.operations().get(operation))) {
        problems.add(
            draft.place("stations"),
            "'" + network.symbolName(symbol) + "' is an operation; let it hold the resource");
      }
    }
    for (String name : Objects.requireNonNullElse(draft.classes, List.<String>of())) {
      if (region.length == 0) {
        problems.add(draft.place("classes"), "applies only with stations");
      } else if (classNames.find(name) < 0) {
        problems.add(draft.place("classes"), classNames.missing("class", name));
      }
    }
  }

  private static boolean isEmpty(OperationDraft draft) {
    return draft.lists(Body.ROUTE) && !draft.hasRoute();
  }
}
