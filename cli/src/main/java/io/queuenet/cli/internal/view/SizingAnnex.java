package io.queuenet.cli.internal.view;

import io.queuenet.model.Network;
import io.queuenet.model.Warning;
import io.queuenet.planner.Sizing;
import io.queuenet.report.internal.output.Fields;
import io.queuenet.report.internal.output.Figures;
import io.queuenet.report.internal.output.SizingText;
import io.queuenet.report.internal.output.TextOutput;
import java.util.List;
import java.util.stream.IntStream;

/** What a sizing costs, what it achieves, and what it changes in the original network. */
public record SizingAnnex(Sizing sizing, Network original) implements Annex {
  @Override
  public List<Warning> warnings() {
    return sizing.codedWarnings();
  }

  @Override
  public Fields fields() {
    List<Fields> targets =
        IntStream.range(0, sizing.targets().size())
            .mapToObj(
                index ->
                    new Fields()
                        .put("target", sizing.targets().get(index).toString())
                        .put("limit", sizing.targets().get(index).limit())
                        .put("achieved", sizing.achieved().get(index)))
            .toList();
    return totals().put("targets", targets);
  }

  @Override
  public List<Fields> extraRows() {
    return List.of(totals());
  }

  private Fields totals() {
    return new Fields()
        .put("cost", sizing.cost())
        .put("optimal", sizing.optimal())
        .put("lowerBound", sizing.lowerBound());
  }

  @Override
  public Fields station(int index) {
    return new Fields().put("previousServers", Figures.servers(original.servers(index)));
  }

  @Override
  public void text(TextOutput out) {
    Network sized = sizing.network();
    int[] changed =
        IntStream.range(0, sized.stationNames().size())
            .filter(index -> sized.servers(index) != original.servers(index))
            .toArray();
    if (changed.length > 0) {
      out.table(
          1,
          List.of("Resized", "From", "To"),
          IntStream.of(changed)
              .limit(out.mostRows())
              .mapToObj(
                  index ->
                      List.of(
                          sized.stationNames().get(index),
                          Integer.toString(original.servers(index)),
                          Integer.toString(sized.servers(index))))
              .toList());
      out.notShown("first", changed.length, "resized station");
    }
    out.blankLine();
    out.paragraph((SizingText.verdict(sizing) + " " + SizingText.targets(sizing)).strip());
  }
}
