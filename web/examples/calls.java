class Range {
  static int atLeast(int x, int low) {
    return x < low ? low : x;
  }

  static int percent(int x) {
    if (x > 100) return 100;
    return atLeast(x, 0);
  }
}
