package io.queuenet.io.internal.text;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Budget;

/** The most that a file may hold. Each limit is listed in docs/model-format.md. */
public final class Limits {
  public static final long MEGABYTE = 1 << 20;

  /** For JSON and tables, which are read as a stream. */
  public static final long FILE_BYTES = 1024 * MEGABYTE;

  public static final long YAML_BYTES = 64 * MEGABYTE;
  public static final long XML_BYTES = 64 * MEGABYTE;
  public static final int NESTING = 64;
  public static final int VALUE_CHARACTERS = 1_000_000;
  public static final int ROW_CHARACTERS = 4_000_000;

  /** The keys and values that all of a YAML file's aliases together may stand for. */
  public static final int ALIASED_VALUES = 2_000_000;

  private static final int ITEM_BYTES = 300;

  private Limits() {}

  public static TooLargeException nesting(String file, int line) {
    return new TooLargeException(
        file + ":" + line + ": nested more than " + NESTING + " levels deep, which is the limit");
  }

  /** Returns how many parsed items a reader may hold before collecting garbage slows it down. */
  public static long itemsInHeap() {
    return Budget.heapBytes() / ITEM_BYTES;
  }

  public static TooLargeException memory(String file) {
    return new TooLargeException(
        file
            + ": too large to read with "
            + Budget.heapMegabytes()
            + " MB of memory; give Java a larger heap with -Xmx");
  }
}
