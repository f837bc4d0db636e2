package io.queuenet.io.internal.jsim;

/** A customer of one class at one node. */
record State(int node, int classIndex) {}
