public int cmp(int a, int b) {
  int c = a;
  if (c < b) {
    return -1;
  } else {
    if (c > b) {
      return 1;
    }
    return 0;
  }
}
