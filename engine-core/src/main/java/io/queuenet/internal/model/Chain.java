package io.queuenet.internal.model;

/**
 * Classes joined by switches, or one class without any. A closed chain's customers are those of all
 * its classes, and its cycle is that of its lead class.
 *
 * @param classes the members' indices, ascending
 * @param leadClass the first member with arrivals or a population of its own
 */
public record Chain(boolean closed, int[] classes, int leadClass) {}
