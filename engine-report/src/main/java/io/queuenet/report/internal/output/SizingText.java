package io.queuenet.report.internal.output;

import io.queuenet.internal.Text;
import io.queuenet.planner.Sizing;
import java.util.ArrayList;
import java.util.List;

/** A sizing in sentences. */
public final class SizingText {
  private static final int COST_DIGITS = 10;

  private SizingText() {}

  public static String verdict(Sizing sizing) {
    return (sizing.network().resourceNames().isEmpty()
            ? "These servers cost "
            : "These servers and units cost ")
        + Text.number(sizing.cost(), COST_DIGITS)
        + rivals(sizing);
  }

  private static String rivals(Sizing sizing) {
    if (sizing.optimal()) {
      return ", and no other counts do better.";
    }
    return sizing.lowerBound().orElse(-1) == sizing.cost()
        ? ", the least that carries the load."
        : "; better ones may exist.";
  }

  public static String targets(Sizing sizing) {
    List<String> sentences = new ArrayList<>();
    for (int index = 0; index < sizing.targets().size(); index++) {
      sentences.add(
          "Target: "
              + sizing.targets().get(index)
              + "; achieved "
              + Figures.rounded(sizing.achieved().get(index))
              + ".");
    }
    return String.join(" ", sentences);
  }
}
