module io.queuenet.sim {
  requires transitive io.queuenet.core;
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.sampling;
  requires org.apache.commons.rng.simple;
  requires org.apache.commons.statistics.distribution;
  requires static org.jspecify;

  exports io.queuenet.sim;
  exports io.queuenet.sim.internal to
      io.queuenet.planner;
}
