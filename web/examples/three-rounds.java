int postage(boolean abroad,
    boolean express, int grams) {
  if (!abroad) return 3;
  if (!express) return 8;
  if (grams > 2000) return 40;
  if (grams % 2 == 0) return 20;
  return 21;
}
