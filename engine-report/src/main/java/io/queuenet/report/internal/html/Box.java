package io.queuenet.report.internal.html;

/** A place in the drawing's grid, and the way of an arrow from it to another. */
record Box(int column, int row) {
  static final int WIDTH = 116;
  static final int HEIGHT = 44;
  static final int MARGIN = 40;

  private static final int COLUMN_PITCH = 164;
  private static final int ROW_PITCH = 88;

  /** A cubic Bézier curve, by its start, two control points and end. */
  record Curve(int x0, int y0, int x1, int y1, int x2, int y2, int x3, int y3) {
    String path() {
      return "M" + x0 + " " + y0 + "C" + x1 + " " + y1 + " " + x2 + " " + y2 + " " + x3 + " " + y3;
    }

    /** Returns where a label goes: three quarters along, where arrows have parted. */
    int labelX() {
      return (x0 + 9 * x1 + 27 * x2 + 27 * x3) / 64;
    }

    int labelY() {
      return (y0 + 9 * y1 + 27 * y2 + 27 * y3) / 64;
    }
  }

  int x() {
    return MARGIN + column * COLUMN_PITCH;
  }

  int y() {
    return MARGIN + row * ROW_PITCH;
  }

  String pathTo(Box to) {
    return equals(to)
        ? "M" + (x() + WIDTH - 20) + " " + y() + "c8 -30 -40 -30 -32 0"
        : curveTo(to).path();
  }

  /**
   * Moves to the next column join the sides of boxes; longer ones keep to the gaps between rows.
   */
  Curve curveTo(Box to) {
    int halfGap = (COLUMN_PITCH - WIDTH) / 2;
    int right = x() + WIDTH;
    int start = y() + HEIGHT / 2;
    int end = to.y() + HEIGHT / 2;
    if (to.column == column + 1) {
      return new Curve(right, start, right + halfGap, start, right + halfGap, end, to.x(), end);
    }
    if (to.column == column) {
      int side = to.row > row ? right : x();
      int bulge = side + (to.row > row ? halfGap : -halfGap);
      return new Curve(side, start + 8, bulge, start, bulge, end, side, end - 8);
    }
    boolean level = to.row == row;
    boolean leavesBelow = level ? to.column < column : to.row > row;
    boolean entersBelow = level == leavesBelow;
    int startX = x() + WIDTH / 2 + 12;
    int startY = y() + (leavesBelow ? HEIGHT : 0);
    int endX = to.x() + WIDTH / 2 - 12;
    int endY = to.y() + (entersBelow ? HEIGHT : 0);
    int outward = startY + (leavesBelow ? 38 : -38);
    int inward = endY + (entersBelow ? 38 : -38);
    return new Curve(startX, startY, startX, outward, endX, inward, endX, endY);
  }
}
