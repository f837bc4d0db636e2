package io.queuenet.sim.internal.engine;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * The random numbers of one replication, arranged to stay common between two variants of a network.
 *
 * <p>A stream is a single {@code long}, kept by whatever owns it. Each decision takes one {@link
 * #turn} of its stream, and then draws as many numbers as it needs without moving later decisions.
 * The numbers are those of SplitMix64 (Steele, Lea and Flood), begun at the stream's value.
 *
 * <ul>
 *   <li>An open customer owns a stream, so it has the same work and the same way through the
 *       network whoever overtakes it.
 *   <li>A step of a closed chain owns one for its times and one for its choices. Streams owned by
 *       closed customers would drift apart for good.
 *   <li>A {@link Source} owns one, which also seeds its customers.
 * </ul>
 */
final class Dice implements UniformRandomProvider {
  private static final long NEXT_NUMBER = 0x9e3779b97f4a7c15L;
  private static final long NEXT_TURN = 0xd1342543de82ef95L;

  private final long seed;
  private long state;
  private long turned;

  /** What a stream is for. A new use goes last, and leaves the numbers of the others alone. */
  enum Use {
    ARRIVALS,
    TIMES,
    CHOICES,
    FIRST_CUSTOMERS,
    PATIENCE,
    BALANCING,
    SETUPS,
    REPAIRS
  }

  Dice(long seed) {
    this.seed = seed;
  }

  /** Returns a new stream, which depends on nothing but the seed, its use and its owner's index. */
  long stream(Use use, int owner) {
    return mix(mix(seed + NEXT_NUMBER * use.ordinal()) + NEXT_TURN * owner);
  }

  /** Begins a stream's next decision, and returns the stream for its owner to keep. */
  long turn(long stream) {
    turned = stream + NEXT_TURN;
    state = turned;
    return state;
  }

  /** Begins a side decision of the latest turn, which moves the numbers of no other decision. */
  void aside(Use use) {
    state = mix(turned - NEXT_NUMBER * use.ordinal());
  }

  @Override
  public long nextLong() {
    state += NEXT_NUMBER;
    return mix(state);
  }

  private static long mix(long value) {
    long bits = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
