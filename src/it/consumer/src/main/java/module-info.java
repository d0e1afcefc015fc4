module example {
  requires dev.fash;
}
