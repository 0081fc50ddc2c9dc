//@ requires 0 <= hour && hour < 24;
int onDial(int hour) {
  if (hour < 0) return -1;
  if (hour == 0) return 12;
  if (hour > 12) return hour - 12;
  return hour;
}
