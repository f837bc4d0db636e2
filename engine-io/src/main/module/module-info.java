module io.queuenet.io {
  requires transitive io.queuenet.core;
  requires transitive io.queuenet.planner;
  requires com.fasterxml.jackson.core;
  requires ejml.core;
  requires ejml.ddense;
  requires it.unimi.dsi.fastutil.core;
  requires java.xml;
  requires org.apache.commons.csv;
  requires org.apache.commons.numbers.gamma;
  requires org.snakeyaml.engine.v2;
  requires static org.jspecify;

  exports io.queuenet.io;
  exports io.queuenet.report;
  exports io.queuenet.io.internal.jmt to
      io.queuenet.cli;
  exports io.queuenet.io.internal.text to
      io.queuenet.cli;
  exports io.queuenet.report.internal.html to
      io.queuenet.cli;
  exports io.queuenet.report.internal.output to
      io.queuenet.cli;
}
