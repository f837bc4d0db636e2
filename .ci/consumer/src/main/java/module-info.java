module example {
  requires io.queuenet.planner;
}
