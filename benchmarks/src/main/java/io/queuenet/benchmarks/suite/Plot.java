package io.queuenet.benchmarks.suite;

import io.queuenet.benchmarks.suite.Row.Section;
import java.util.List;
import java.util.Locale;

/** Draws each target's row as a bar: the share of the time allowed that it takes. */
final class Plot {
  private static final int LEFT = 300;
  private static final int FULL = 360;
  private static final int PITCH = 22;
  private static final int TOP = 34;
  private static final double LONGEST = 1.3;

  private Plot() {}

  static String toSvg(List<Measurement> run) {
    List<Measurement> rows =
        run.stream()
            .filter(m -> m.row().section() == Section.TARGETS && m.ratio().isPresent())
            .filter(m -> m.jdk().equals(run.get(0).jdk()))
            .toList();
    int bottom = TOP + PITCH * rows.size();
    StringBuilder svg = new StringBuilder();
    line(svg, "<svg xmlns='http://www.w3.org/2000/svg' width='830' height='%d'", bottom + 10);
    line(
        svg,
        " font-family='sans-serif' font-size='13'><rect width='100%%' height='100%%' fill='white'/>");
    line(svg, "<text x='%d' y='20'>Time taken, as a share of the target</text>", LEFT);
    for (int index = 0; index < rows.size(); index++) {
      Measurement row = rows.get(index);
      double share = row.ratio().orElseThrow() / row.row().limit().orElseThrow();
      double length = FULL * Math.min(share, LONGEST);
      int y = TOP + PITCH * index;
      line(
          svg,
          "<text x='%d' y='%d' text-anchor='end'>%s</text>",
          LEFT - 8,
          y + 13,
          row.row().job().name());
      line(
          svg,
          "<rect x='%d' y='%d' width='%.1f' height='16' fill='%s'/>",
          LEFT,
          y,
          length,
          row.missesLimit() ? "#c93a3a" : "#2f7fb8");
      line(svg, "<text x='%.1f' y='%d'>%.0f%%</text>", LEFT + length + 6, y + 13, 100 * share);
    }
    line(
        svg,
        "<path d='M%d %dV%d' stroke='black' stroke-dasharray='4 3'/></svg>",
        LEFT + FULL,
        TOP - 6,
        bottom);
    return svg.toString();
  }

  @SuppressWarnings("AnnotateFormatMethod") // not worth a dependency on the annotation
  private static void line(StringBuilder svg, String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
