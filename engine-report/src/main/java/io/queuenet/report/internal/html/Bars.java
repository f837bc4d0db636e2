package io.queuenet.report.internal.html;

import io.queuenet.report.internal.output.Figures;

/** Labelled horizontal bars. */
final class Bars {
  private static final double BUSY = 0.7;
  private static final double CRITICAL = 0.9;

  private Bars() {}

  /** Returns the style for a utilization. */
  static String level(double utilization) {
    return utilization >= CRITICAL ? "critical" : utilization >= BUSY ? "busy" : "calm";
  }

  /** Adds one bar, made of parts that each have a style and a share of the full length. */
  static void add(Markup markup, String label, String figure, Part... parts) {
    markup.open("div", "class", "bar").element("span", label, "class", "label", "title", label);
    markup.open("span", "class", "track");
    for (Part part : parts) {
      String width = "width:" + Figures.percent(Math.max(0, Math.min(1, part.share())));
      markup.element("span", "", "class", part.style(), "style", width);
    }
    markup.close("span").element("span", figure, "class", "figure").close("div");
  }

  record Part(String style, double share) {}
}
