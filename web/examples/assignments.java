int shuffle(int a, int b) {
  int t = a;
  a = b;
  b = t;
  t = a & 15;
  return t | b;
}
