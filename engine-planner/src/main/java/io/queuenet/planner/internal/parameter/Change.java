package io.queuenet.planner.internal.parameter;

/** A new value for a parameter, made and checked by {@link Parameter#to}. */
public record Change(Parameter parameter, double value) {
  public Key key() {
    return parameter.key();
  }

  /** Returns the service time that a change of time or rate gives. */
  double serviceTime() {
    return key() == Key.SERVICE_RATE ? 1 / value : value;
  }
}
