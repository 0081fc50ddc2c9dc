int postage(int grams, boolean abroad,
    boolean fast, boolean signed) {
  if (grams <= 100) return 1;
  if (!abroad) return 3;
  if (!fast) return 8;
  if (signed) return 24;
  return 20;
}
