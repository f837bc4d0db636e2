package io.queuenet.closed.internal.approximate;

/**
 * What Linearizer has learnt about one quantity, backlog or utilisation, from the populations with
 * one customer fewer.
 *
 * <p>Let f(s) be chain s's part of the quantity at a queue, per customer, and d(s, r) its change
 * when a customer of chain r is removed. Linearizer takes d to be the same at every population. The
 * shift for an arrival of chain r is the sum over s of (N - 1_r)_s d(s, r), so at N - 1_s it is
 * that at N less d(s, r). Only chains that meet at a queue need a d there.
 */
final class Corrections {
  private final Visitors visitors;

  /** By entry, the shift at the full population. */
  private final double[] shift;

  /** By {@link Visitors#pair}, d. */
  private final double[] change;

  Corrections(Visitors visitors) {
    this.visitors = visitors;
    this.shift = new double[visitors.entries()];
    this.change = new double[visitors.pairs()];
  }

  /** The quantity at one population. */
  interface Quantity {
    double ofQueue(Equations solved, int queue);

    double ofEntry(Equations solved, int chain, int entry);
  }

  /** Learns from the solution without one customer of a chain. Chains write to separate places. */
  void learn(Quantity quantity, Equations full, Equations reduced, int removed) {
    int[] start = full.model.table.start();
    for (int own = start[removed]; own < start[removed + 1]; own++) {
      int queue = full.model.table.queue()[own];
      double perCustomer = quantity.ofEntry(full, removed, own) * full.perCustomer(removed);
      shift[own] = quantity.ofQueue(reduced, queue) - quantity.ofQueue(full, queue) + perCustomer;
      for (int at = visitors.first(queue); at < visitors.first(queue + 1); at++) {
        int entry = visitors.entry(at);
        int chain = visitors.chain(at);
        change[visitors.pair(own, queue, at)] =
            quantity.ofEntry(reduced, chain, entry) * reduced.perCustomer(chain)
                - quantity.ofEntry(full, chain, entry) * full.perCustomer(chain);
      }
    }
  }

  /** Writes the shifts at the full population. */
  void apply(double[] shifts) {
    System.arraycopy(shift, 0, shifts, 0, shift.length);
  }

  /** Writes the shifts at the population without one customer of a chain. */
  void apply(double[] shifts, Model model, int removed) {
    apply(shifts);
    int[] start = model.table.start();
    for (int own = start[removed]; own < start[removed + 1]; own++) {
      int queue = model.table.queue()[own];
      for (int at = visitors.first(queue); at < visitors.first(queue + 1); at++) {
        int entry = visitors.entry(at);
        shifts[entry] -= change[visitors.pair(entry, queue, visitors.place(own))];
      }
    }
  }
}
