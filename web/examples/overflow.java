boolean isLast(int x) {
  if (x + 1 < x) {
    return true;
  }
  return false;
}
