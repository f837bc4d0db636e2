package io.queuenet.systems.internal.flow;

/**
 * One class's visits to one station with one service time: those of a stop, or of a step that has a
 * time or an SCV of its own.
 */
public record Visit(int stop, int station, int classIndex, double serviceTime, double serviceScv) {}
