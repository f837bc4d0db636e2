package io.queuenet.report.internal.html;

import io.queuenet.internal.Text;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.LinkedHashMap;
import java.util.Map;

/** Curves over one axis. A point without a value breaks its curve and is marked on the axis. */
final class Chart {
  static final int MOST_CURVES = 8;

  private static final int WIDTH = 480;
  private static final int HEIGHT = 280;
  private static final int LEFT = 62;
  private static final int RIGHT = WIDTH - 20;
  private static final int TOP = 12;
  private static final int BOTTOM = HEIGHT - 42;
  private static final int MOST_DOTS = 40;

  private final String title;
  private final String axisLabel;
  private final Map<String, Curve> curves = new LinkedHashMap<>();
  private double leftmost = Double.POSITIVE_INFINITY;
  private double rightmost = Double.NEGATIVE_INFINITY;
  private double highest;

  private record Curve(DoubleArrayList x, DoubleArrayList y) {}

  private record Scale(double low, double high, double step) {
    /** Widens a range to multiples of 1, 2 or 5 times a power of ten. */
    static Scale over(double least, double most) {
      double span = most > least ? most - least : Math.max(1, Math.abs(most));
      double power = Math.pow(10, Math.floor(Math.log10(span / 5)));
      double ratio = span / 5 / power;
      double step = power * (ratio > 5 ? 10 : ratio > 2 ? 5 : ratio > 1 ? 2 : 1);
      double low = Math.floor(least / step) * step;
      return new Scale(low, Math.max(low + step, Math.ceil(most / step) * step), step);
    }

    int steps() {
      return (int) Math.round((high - low) / step);
    }

    double place(double value, double from, double to) {
      return high > low ? from + (to - from) * (value - low) / (high - low) : from;
    }
  }

  Chart(String title, String axisLabel) {
    this.title = title;
    this.axisLabel = axisLabel;
  }

  /** Adds a point, with NaN for no value. Curves past {@link #MOST_CURVES} are left out. */
  void add(String curveName, double x, double y) {
    if (Double.isFinite(x) && (curves.size() < MOST_CURVES || curves.containsKey(curveName))) {
      Curve curve =
          curves.computeIfAbsent(
              curveName, unused -> new Curve(new DoubleArrayList(), new DoubleArrayList()));
      curve.x().add(x);
      curve.y().add(y);
      leftmost = Math.min(leftmost, x);
      rightmost = Math.max(rightmost, x);
      highest = y > highest ? y : highest;
    }
  }

  void addTo(Markup markup) {
    if (curves.isEmpty()) {
      return;
    }
    Scale across = Scale.over(leftmost, rightmost);
    Scale up = Scale.over(0, highest);
    markup.open("figure", "class", "chart").element("figcaption", title);
    markup.open("svg", "role", "img", "viewBox", "0 0 " + WIDTH + " " + HEIGHT);
    addAxes(markup, across, up);
    int colour = 0;
    for (Curve curve : curves.values()) {
      addCurve(markup.open("g", "class", "series-" + colour++), curve, across, up);
      markup.close("g");
    }
    markup.close("svg").open("p", "class", "legend");
    colour = 0;
    for (String name : curves.keySet()) {
      if (curves.size() > 1) {
        markup.element("span", name, "class", "series-" + colour++);
      }
    }
    markup.close("p").close("figure");
  }

  private void addAxes(Markup markup, Scale across, Scale up) {
    for (int tick = 0; tick <= up.steps(); tick++) {
      double value = up.low() + tick * up.step();
      double y = up.place(value, BOTTOM, TOP);
      markup.element("line", "", "x1", LEFT, "x2", RIGHT, "y1", y, "y2", y);
      markup.element("text", Text.number(value), "class", "small end", "x", LEFT - 6, "y", y + 4);
    }
    for (int tick = 0; tick <= across.steps(); tick++) {
      double value = across.low() + tick * across.step();
      double x = across.place(value, LEFT, RIGHT);
      markup.element("text", Text.number(value), "class", "small", "x", x, "y", BOTTOM + 18);
    }
    markup.element("text", axisLabel, "class", "small", "x", (LEFT + RIGHT) / 2, "y", HEIGHT - 5);
  }

  private static void addCurve(Markup markup, Curve curve, Scale across, Scale up) {
    StringBuilder line = new StringBuilder();
    StringBuilder gaps = new StringBuilder();
    boolean drawing = false;
    for (int point = 0; point < curve.x().size(); point++) {
      double x = across.place(curve.x().getDouble(point), LEFT, RIGHT);
      double y = up.place(curve.y().getDouble(point), BOTTOM, TOP);
      if (Double.isNaN(y)) {
        gaps.append("M" + Text.number(x, 4) + " " + BOTTOM + "v-7");
      } else {
        line.append(drawing ? 'L' : 'M').append(Text.number(x, 4) + " " + Text.number(y, 4));
        if (curve.x().size() <= MOST_DOTS) {
          markup.element("circle", "", "cx", x, "cy", y, "r", 2.5);
        }
      }
      drawing = !Double.isNaN(y);
    }
    markup.element("path", "", "class", "curve", "d", line);
    markup.element("path", "", "class", "gap", "d", gaps);
  }
}
