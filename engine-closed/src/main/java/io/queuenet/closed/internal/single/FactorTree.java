package io.queuenet.closed.internal.single;

import io.queuenet.closed.internal.single.series.Series;
import io.queuenet.closed.internal.single.series.SeriesMultiplier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The product of a chain's rate factors, as a balanced tree. A pass back down gives each factor the
 * product of everything else, without ever dividing one series by another.
 */
final class FactorTree {
  private final List<RateFactor> factors;
  private final int population;
  private final SeriesMultiplier multiplier;
  private final @Nullable SaddlePoint saddle;

  /** In preorder: the left child follows its parent, and a subtree of k leaves has 2k − 1 nodes. */
  private final Series[] products;

  /** Receives what the pass down finds for one factor. */
  interface Visitor {
    /** Entry N − k of {@code rest} is the weight of everything else when the factor holds k. */
    void visit(int index, Series factor, Series rest);
  }

  /** With a saddle point, keeps only the terms that matter to the chain's own population. */
  FactorTree(Factorization chain, SeriesMultiplier multiplier, @Nullable SaddlePoint saddle) {
    this.factors = chain.factors();
    this.population = chain.population();
    this.multiplier = multiplier;
    this.saddle = saddle;
    this.products = new Series[2 * factors.size() - 1];
    build(0, 0, factors.size());
  }

  Series product() {
    return products[0];
  }

  private Series build(int node, int start, int end) {
    Series product;
    if (end - start == 1) {
      RateFactor factor = factors.get(start);
      product =
          factor.coefficients(saddle == null ? factor.degree(population) : saddle.degree(factor));
    } else {
      int middle = (start + end) >>> 1;
      Series left = build(node + 1, start, middle);
      Series right = build(node + 2 * (middle - start), middle, end);
      product = multiplier.multiply(left, right, 0, population);
    }
    products[node] = saddle == null ? product : saddle.trim(product);
    return products[node];
  }

  /**
   * Visits every factor.
   *
   * @param outside the series of all that is not in the tree
   * @param overhang by factor, how many customers past its degree the visitor will ask about
   */
  void descend(Series outside, int[] overhang, Visitor visitor) {
    descend(0, 0, factors.size(), outside, overhang, visitor);
  }

  private void descend(
      int node, int start, int end, Series outside, int[] overhang, Visitor visitor) {
    if (end - start == 1) {
      visitor.visit(start, products[node], outside);
      return;
    }
    int middle = (start + end) >>> 1;
    int left = node + 1;
    int right = node + 2 * (middle - start);
    Series rest = rest(outside, right, left, largest(overhang, start, middle));
    descend(left, start, middle, rest, overhang, visitor);
    rest = rest(outside, left, right, largest(overhang, middle, end));
    descend(right, middle, end, rest, overhang, visitor);
  }

  private Series rest(Series outside, int sibling, int node, int overhang) {
    Series own = products[node];
    return multiplier.multiply(
        outside, products[sibling], population - own.last() - overhang, population - own.first());
  }

  private static int largest(int[] values, int start, int end) {
    int largest = 0;
    for (int i = start; i < end; i++) {
      largest = Math.max(largest, values[i]);
    }
    return largest;
  }
}
