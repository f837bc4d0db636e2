package io.queuenet.error;

import java.io.Serializable;

/**
 * One fault in a model or an argument.
 *
 * @param place where it is: a path such as {@code stations.cpu.servers}, led by the file and line
 *     if the model was read from one; empty if the fault is in the model as a whole
 * @param cause what is wrong there
 */
public record Problem(String place, String cause) implements Serializable {
  @Override
  public String toString() {
    return place.isEmpty() ? cause : place + ": " + cause;
  }
}
