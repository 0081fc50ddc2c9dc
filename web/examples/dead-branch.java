int level(int x) {
  if (x > 10) {
    if (x < 5) {
      return -1;
    }
    return 2;
  }
  return 1;
}
