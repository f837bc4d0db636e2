/** Model files and reports together, with the planner. It has no code of its own. */
module io.queuenet.io {
  requires transitive io.queuenet.files;
  requires transitive io.queuenet.report;
}
