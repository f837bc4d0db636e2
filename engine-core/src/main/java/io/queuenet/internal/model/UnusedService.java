package io.queuenet.internal.model;

/**
 * A value that a model gives for a class at a station which the class does not visit. No solver
 * reads it; it applies once a change sends the class there.
 */
public record UnusedService(Attribute attribute, int station, int classIndex, double value) {}
