//@ requires a.length > 0;
int largest(int[] a) {
  int best = a[0];
  for (int x : a) {
    if (x > best) best = x;
  }
  return best;
}
