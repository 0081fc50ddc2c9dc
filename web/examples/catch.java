int remainder(int a, int b) {
  try {
    return a % b;
  } catch (ArithmeticException e) {
    return 0;
  }
}
