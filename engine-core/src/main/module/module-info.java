module io.queuenet.core {
  requires it.unimi.dsi.fastutil.core;
  requires org.apache.commons.numbers.core;
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.numbers.rootfinder;
  requires static org.jspecify;

  exports io.queuenet.error;
  exports io.queuenet.model;
  exports io.queuenet.open;
  exports io.queuenet.queue;
  exports io.queuenet.result;
  exports io.queuenet.internal to
      io.queuenet.systems,
      io.queuenet.closed,
      io.queuenet.qna,
      io.queuenet.sim,
      io.queuenet.planner,
      io.queuenet.files,
      io.queuenet.report,
      io.queuenet.cli;
  exports io.queuenet.internal.draft to
      io.queuenet.planner,
      io.queuenet.files;
  exports io.queuenet.internal.generate to
      io.queuenet.cli;
  exports io.queuenet.internal.method to
      io.queuenet.systems,
      io.queuenet.closed,
      io.queuenet.qna,
      io.queuenet.sim,
      io.queuenet.planner;
  exports io.queuenet.internal.model to
      io.queuenet.systems,
      io.queuenet.closed,
      io.queuenet.qna,
      io.queuenet.sim,
      io.queuenet.planner,
      io.queuenet.files,
      io.queuenet.report,
      io.queuenet.cli;
  exports io.queuenet.internal.numeric to
      io.queuenet.systems,
      io.queuenet.closed,
      io.queuenet.qna,
      io.queuenet.planner,
      io.queuenet.files;
  exports io.queuenet.internal.open to
      io.queuenet.systems,
      io.queuenet.closed,
      io.queuenet.qna,
      io.queuenet.sim,
      io.queuenet.planner;
  exports io.queuenet.internal.queue to
      io.queuenet.systems,
      io.queuenet.closed,
      io.queuenet.qna,
      io.queuenet.planner;
  exports io.queuenet.internal.queue.chain to
      io.queuenet.systems;
  exports io.queuenet.internal.queue.design to
      io.queuenet.cli;
  exports io.queuenet.internal.result to
      io.queuenet.systems,
      io.queuenet.cli,
      io.queuenet.closed,
      io.queuenet.qna,
      io.queuenet.sim,
      io.queuenet.planner,
      io.queuenet.report;
  exports io.queuenet.internal.time to
      io.queuenet.systems,
      io.queuenet.qna;
  exports io.queuenet.internal.traffic to
      io.queuenet.systems,
      io.queuenet.closed,
      io.queuenet.qna,
      io.queuenet.sim,
      io.queuenet.planner,
      io.queuenet.files;
}
