package io.queuenet.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class UnionFindTest {

  @Test
  void listsTheSetsByTheirLeastMembers() {
    UnionFind sets = new UnionFind(7);
    for (int[] pair : new int[][] {{6, 0}, {5, 2}, {3, 6}, {0, 3}, {4, 4}}) {
      sets.join(pair[0], pair[1]);
    }
    assertThat(sets.sets()).isDeepEqualTo(new int[][] {{0, 3, 6}, {1}, {2, 5}, {4}});
  }

  @Test
  void followsALongChainWithoutRecursion() {
    UnionFind sets = new UnionFind(200_000);
    for (int member = 1; member < 200_000; member++) {
      sets.join(member, member - 1);
    }
    assertThat(sets.sets()).hasDimensions(1, 200_000);
  }
}
