package io.queuenet.report.internal.output;

import io.queuenet.model.Warning;
import io.queuenet.planner.Scenario;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The warnings of a sweep, however long it is: for each code, those of the first and the last
 * scenario that has it. Scenarios are named unless all say the same.
 */
public final class SweepWarnings {
  private final Map<String, Group> byCode = new LinkedHashMap<>();
  private long solved;

  private record Said(Scenario scenario, List<String> texts) {
    List<String> after(String opening) {
      return texts.stream().map(text -> opening + ": " + text).toList();
    }
  }

  private record Group(Said first, Said last, long scenarios, boolean alike) {
    Group and(Group next) {
      return new Group(
          first, next.last, scenarios + 1, alike && first.texts.equals(next.last.texts));
    }
  }

  /** Takes the next scenario that was solved. */
  public void add(Scenario scenario) {
    solved++;
    if (scenario.codedWarnings().isEmpty()) {
      return;
    }
    scenario.codedWarnings().stream()
        .collect(
            Collectors.groupingBy(
                Warning::code,
                LinkedHashMap::new,
                Collectors.mapping(Warning::text, Collectors.toList())))
        .forEach(
            (code, texts) -> {
              Said said = new Said(scenario, texts);
              byCode.merge(code, new Group(said, said, 1, true), Group::and);
            });
  }

  public List<String> toList() {
    List<String> lines = new ArrayList<>();
    byCode.forEach((code, group) -> describe(code, group, lines));
    return lines;
  }

  private void describe(String code, Group group, List<String> lines) {
    String first = "at " + group.first.scenario.label();
    if (group.alike && group.scenarios == solved) {
      lines.addAll(group.first.texts);
    } else if (group.alike) {
      long others = group.scenarios - 1;
      lines.addAll(group.first.after(others == 0 ? first : first + " and " + others + " more"));
    } else {
      lines.addAll(group.first.after(first));
      lines.addAll(group.last.after("at " + group.last.scenario.label()));
      if (group.scenarios > 2) {
        lines.add(
            group.scenarios
                + " scenarios have '"
                + code
                + "' warnings; the JSON output lists them all");
      }
    }
  }
}
