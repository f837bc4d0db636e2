module io.queuenet.closed {
  requires transitive io.queuenet.core;
  requires it.unimi.dsi.fastutil.core;
  requires java.management;
  requires jdk.management;
  requires org.apache.commons.numbers.gamma;
  requires static org.jspecify;

  exports io.queuenet.closed;
  exports io.queuenet.closed.internal to
      io.queuenet.planner;
  exports io.queuenet.closed.internal.general to
      io.queuenet.planner;
  exports io.queuenet.closed.internal.kernel to
      io.queuenet.cli;
  exports io.queuenet.closed.internal.percentile to
      io.queuenet.planner;
}
