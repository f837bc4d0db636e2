package io.queuenet.planner.internal.parameter;

import io.queuenet.internal.model.Attribute;

/** A new value for a parameter, made and checked by {@link Parameter#to}. */
public record Change(Parameter parameter, double value) {
  public Attribute attribute() {
    return parameter.attribute();
  }
}
