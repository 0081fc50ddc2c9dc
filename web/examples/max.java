int max(int a, int b) {
  int best = a;
  if (b > a) {
    best = b;
  }
  return best;
}
