int direction(int x) {
  if (x + 1 < x) {
    return -1;
  }
  return 1;
}
