package io.queuenet.result;

/** The means of one operation, over all the classes and places that use it. */
public interface OperationResult {
  /** Returns the operation's name. */
  String name();

  /** Returns how often it finishes per unit time. */
  double throughput();

  /** Returns the time that it takes when it finishes, the wait for its resource included. */
  double responseTime();
}
