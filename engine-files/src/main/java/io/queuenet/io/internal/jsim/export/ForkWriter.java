package io.queuenet.io.internal.jsim.export;

import static io.queuenet.io.internal.jsim.export.ParameterWriter.ENTRY;
import static io.queuenet.io.internal.jsim.export.ParameterWriter.STRATEGIES;
import static io.queuenet.io.internal.text.Numeral.format;

import io.queuenet.io.internal.jsim.State;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Writes the sections of forks and joins. */
record ForkWriter(Diagram diagram, Layout layout, ParameterWriter out) {
  private static final String FORKS = STRATEGIES + "ForkStrategies.";

  void writeFork(int node) throws IOException {
    int resource = diagram.boxes.get(node).resource;
    out.xml().open("section", "className", "Fork");
    out.value("parameter", "Integer", "jobsPerLink", "1");
    String places = resource < 0 ? "-1" : format(diagram.network.resources().units(resource));
    out.value("parameter", "Integer", "block", places);
    out.value("parameter", "Boolean", "isSimplifiedFork", "false");
    List<Integer> links = layout.connections(node);
    out.byClass(
        STRATEGIES + "ForkStrategy",
        "ForkStrategy",
        index -> {
          Integer subset = diagram.subsets.get(new State(node, index));
          if (subset == null) {
            writeTasks(links, layout.targets(node, index));
          } else {
            writeSubset(links.size(), subset);
          }
        });
    out.xml().close();
  }

  private void writeTasks(List<Integer> links, Map<Integer, Double> tasks) throws IOException {
    out.open(FORKS + "ProbabilitiesFork", "Branch Probabilities");
    out.openArray(FORKS + "OutPath", "EmpiricalEntryArray");
    for (int link : links) {
      out.open(FORKS + "OutPath", "OutPathEntry");
      double taken = tasks.containsKey(link) ? 1 : 0;
      out.entry("outUnitProbability", "stationName", layout.name(link), taken);
      out.openArray(ENTRY, "JobsPerLinkDis");
      out.entry("EmpiricalEntry", "numbers", "" + Math.round(tasks.getOrDefault(link, 1.0)), 1);
      out.xml().close();
      out.xml().close();
    }
    out.xml().close();
    out.xml().close();
  }

  private void writeSubset(int links, int chosen) throws IOException {
    out.open(FORKS + "CombFork", "Random Subset");
    out.openArray(ENTRY, "EmpiricalEntry");
    for (int size = 1; size <= links; size++) {
      out.entry("outUnitProbability", "Number of Branches", "" + size, size == chosen ? 1 : 0);
    }
    out.xml().close();
    out.xml().close();
  }

  void writeJoin(int node) throws IOException {
    out.xml().open("section", "className", "Join");
    out.byClass(
        STRATEGIES + "JoinStrategy",
        "JoinStrategy",
        index -> {
          int quorum = diagram.quorums.getOrDefault(new State(node, index), -1);
          out.open(
              STRATEGIES + "JoinStrategies." + (quorum < 0 ? "NormalJoin" : "PartialJoin"),
              quorum < 0 ? "Standard Join" : "Quorum");
          out.value("subParameter", "Integer", "numRequired", "" + quorum);
          out.xml().close();
        });
    out.xml().close();
  }
}
