int midpoint(int low, int high) {
  return (low + high) / 2;
}
