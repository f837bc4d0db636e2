module io.queuenet.report {
  requires transitive io.queuenet.core;
  requires transitive io.queuenet.planner;
  requires io.queuenet.files;
  requires com.fasterxml.jackson.core;
  requires it.unimi.dsi.fastutil.core;
  requires static org.jspecify;

  exports io.queuenet.report;
  exports io.queuenet.report.internal.html to
      io.queuenet.cli;
  exports io.queuenet.report.internal.output to
      io.queuenet.cli;
}
