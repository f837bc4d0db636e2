package io.queuenet.io.internal.jsim.export;

import io.queuenet.model.Balancing;

/** A node to be written. */
final class Box {
  enum Kind {
    SOURCE,
    SINK,
    THINK,
    STATION,
    /** A router that only ties moves together, and is left out if they can go straight on. */
    KNOT,
    /** A router that lies in a region if all that sends to it does. */
    ROUTER,
    /** A router whose side of a region's border matters. */
    GATE,
    SWITCH,
    FORK,
    JOIN
  }

  final Kind kind;
  String name;

  /** The station that it is, or is a copy of; otherwise -1. */
  int station = -1;

  /** At a fork or a join: the resource that is held between them, or -1. */
  int resource = -1;

  /** The first resource of the region that it lies in, or -1. */
  int region = -1;

  Balancing policy = Balancing.RANDOM;

  Box(Kind kind, String name) {
    this.kind = kind;
    this.name = name;
  }
}
