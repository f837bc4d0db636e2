package io.queuenet.io.internal.document;

/** An item in a path: its name once that has been read, and its position until then. */
final class Label {
  private final int index;
  private String name = "";

  Label(int index) {
    this.index = index;
  }

  void name(String given) {
    name = given;
  }

  String name() {
    return name;
  }

  @Override
  public String toString() {
    return name.isBlank() ? "#" + (index + 1) : name;
  }
}
