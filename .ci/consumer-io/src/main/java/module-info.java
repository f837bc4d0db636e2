module example {
  requires io.queuenet.io;
}
