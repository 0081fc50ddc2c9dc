//@ ensures \result >= 0;
//@ ensures \result == x || x < 0;
int abs(int x) {
  if (x < 0) return -x;
  return x;
}
