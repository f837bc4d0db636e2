package io.queuenet.io.internal.text;

import java.util.Arrays;
import java.util.List;

/** Finds the lines of a few paths. A path that a file lacks gets that of its nearest ancestor. */
public final class PathSearch {
  private final List<String> wanted;
  private final String[] files;
  private final int[] lines;
  private final int[] matchedLength;

  PathSearch(String mainFile, List<String> wanted) {
    this.wanted = wanted;
    files = new String[wanted.size()];
    Arrays.fill(files, mainFile);
    lines = new int[wanted.size()];
    matchedLength = new int[wanted.size()];
  }

  /**
   * Notes where a path is, and tells whether anything wanted lies at or under it. Of two equal
   * paths the later wins, being the duplicate.
   */
  public boolean offer(String path, String file, int line) {
    boolean relevant = false;
    for (int i = 0; i < wanted.size(); i++) {
      String target = wanted.get(i);
      if (target.startsWith(path)
          && (target.length() == path.length() || target.charAt(path.length()) == '.')) {
        relevant = true;
        if (path.length() >= matchedLength[i]) {
          matchedLength[i] = path.length();
          files[i] = file;
          lines[i] = line;
        }
      }
    }
    return relevant;
  }

  Faults.Place place(int index) {
    return new Faults.Place(files[index], lines[index], List.of(wanted.get(index)));
  }
}
