package io.queuenet.sim.internal.engine;

import java.util.Arrays;

/** Customers in service, in a binary heap by the mark at which they end. */
final class MarkHeap {
  private double[] marks = new double[4];
  private int[] customers = new int[4];
  private int size;

  int size() {
    return size;
  }

  double firstMark() {
    return marks[0];
  }

  void add(int customer, double mark) {
    if (size == marks.length) {
      marks = Arrays.copyOf(marks, 2 * size);
      customers = Arrays.copyOf(customers, 2 * size);
    }
    rise(size++, customer, mark);
  }

  /** The hole sinks to a leaf, where the last entry most likely belongs, without comparing it. */
  int removeFirst() {
    int first = customers[0];
    size--;
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      child += (int) (Double.doubleToRawLongBits(marks[child + 1] - marks[child]) >>> 63);
      if (child == size) {
        break;
      }
      marks[hole] = marks[child];
      customers[hole] = customers[child];
      hole = child;
    }
    rise(hole, customers[size], marks[size]);
    return first;
  }

  void shift(double by) {
    for (int i = 0; i < size; i++) {
      marks[i] -= by;
    }
  }

  private void rise(int from, int customer, double mark) {
    int hole = from;
    while (hole > 0 && marks[(hole - 1) >> 1] > mark) {
      int parent = (hole - 1) >> 1;
      marks[hole] = marks[parent];
      customers[hole] = customers[parent];
      hole = parent;
    }
    marks[hole] = mark;
    customers[hole] = customer;
  }
}
