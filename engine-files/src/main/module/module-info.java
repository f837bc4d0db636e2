module io.queuenet.files {
  requires transitive io.queuenet.core;
  requires com.fasterxml.jackson.core;
  requires it.unimi.dsi.fastutil.core;
  requires java.xml;
  requires org.apache.commons.csv;
  requires org.apache.commons.numbers.gamma;
  requires org.snakeyaml.engine.v2;
  requires static org.jspecify;

  exports io.queuenet.io;
  exports io.queuenet.io.internal.jmt to
      io.queuenet.cli;
  exports io.queuenet.io.internal.table to
      io.queuenet.report,
      io.queuenet.cli;
  exports io.queuenet.io.internal.text to
      io.queuenet.report,
      io.queuenet.cli;
}
