//@ requires 0 <= cows && cows <= 1000;
//@ ensures \result == 4 * cows;
//@ measured_by cows;
static int legs(int cows) {
  if (cows == 0) return 0;
  int others = legs(cows - 1);
  return others + 4;
}
