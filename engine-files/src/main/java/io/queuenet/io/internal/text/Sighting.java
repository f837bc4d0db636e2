package io.queuenet.io.internal.text;

/** A value's text and its place, kept in case the rest of the file leaves it ambiguous. */
record Sighting(Faults.Place place, String text) {}
