//@ requires 0 <= n && n <= 1000;
int twice(int n) {
  int r = 0;
  //@ loop_invariant 0 <= i && i <= n;
  //@ loop_invariant r == 2 * i;
  //@ decreases n - i;
  for (int i = 0; i < n; i++) {
    r += 2;
  }
  return r;
}
