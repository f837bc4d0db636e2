module io.queuenet.planner {
  requires transitive io.queuenet.core;
  requires transitive io.queuenet.closed;
  requires transitive io.queuenet.qna;
  requires transitive io.queuenet.sim;
  requires io.queuenet.systems;
  requires it.unimi.dsi.fastutil.core;
  requires org.apache.commons.numbers.rootfinder;
  requires static org.jspecify;

  exports io.queuenet.planner;
  exports io.queuenet.planner.internal.measure to
      io.queuenet.cli;
  exports io.queuenet.planner.internal.parameter to
      io.queuenet.report,
      io.queuenet.cli;
}
