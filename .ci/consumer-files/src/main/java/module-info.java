module example {
  requires io.queuenet.files;
}
