package io.queuenet.model;

/** How a customer picks one of a station's replicas, or one of the targets of a routing row. */
public enum Balancing {
  /** By chance: equally among replicas, and by the probabilities in a row. */
  RANDOM("random"),
  /** Each in turn. */
  ROUND_ROBIN("round-robin"),
  /** The one with the fewest customers present; ties are broken at random. */
  SHORTEST_QUEUE("shortest-queue"),
  /** The one with fewer customers present, of two different ones picked at random. */
  TWO_CHOICES("two-choices"),
  /**
   * An empty one if there is any, and among those the one where the class's last visit was the
   * shortest; ties are broken at random.
   */
  SHORTEST_RESPONSE_TIME("shortest-response-time");

  private final String key;

  Balancing(String key) {
    this.key = key;
  }

  /** Returns the name used in model files. */
  @Override
  public String toString() {
    return key;
  }
}
