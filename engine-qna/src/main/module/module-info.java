module io.queuenet.qna {
  requires transitive io.queuenet.core;
  requires it.unimi.dsi.fastutil.core;
  requires org.apache.commons.numbers.gamma;
  requires static org.jspecify;

  exports io.queuenet.qna;
  exports io.queuenet.qna.internal.dispersion to
      io.queuenet.systems,
      io.queuenet.planner;
  exports io.queuenet.qna.internal.twomoment to
      io.queuenet.planner;
}
