int share(int[] pots, int i, int n) {
  return pots[i] % n;
}
