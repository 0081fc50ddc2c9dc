int rate(boolean night, int km) {
  if (night) {
    if (km > 9) return 5;
    return 7;
  }
  if (10 <= km) return 3;
  return 4;
}
