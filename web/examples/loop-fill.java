void fill(int[] a, int value) {
  for (int i = 0; i < a.length; i++) {
    a[i] = value;
  }
}
