package io.queuenet.planner.internal.parameter;

import java.util.List;

/** A scenario that knows what its values are values of, so that outputs can spell them. */
public interface Varied {
  /** Returns one for each value, or none if the scenario was not made by varying parameters. */
  List<Parameter> parameters();
}
