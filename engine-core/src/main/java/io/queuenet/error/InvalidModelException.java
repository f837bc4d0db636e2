package io.queuenet.error;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** A model or an argument makes no sense, or the chosen method does not apply to it. */
public final class InvalidModelException extends QueuenetException {
  private static final long serialVersionUID = 1;

  private final Problem[] problems;

  /** Reports one problem that concerns no station in particular. */
  public InvalidModelException(String place, String cause) {
    this(List.of(new Problem(place, cause)), List.of());
  }

  /** Reports several problems at once, one to a line. */
  public InvalidModelException(List<Problem> problems, List<String> stations) {
    super(problems.stream().map(Problem::toString).collect(joining("\n")), stations);
    this.problems = problems.toArray(new Problem[0]);
  }

  /** Returns the problems in the order they were found. */
  public List<Problem> problems() {
    return List.of(problems);
  }
}
