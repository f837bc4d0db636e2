module io.queuenet.systems {
  requires io.queuenet.core;
  requires io.queuenet.qna;
  requires it.unimi.dsi.fastutil.core;
  requires static org.jspecify;

  exports io.queuenet.systems.internal to
      io.queuenet.planner;
}
