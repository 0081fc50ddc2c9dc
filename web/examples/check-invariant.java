class Lift {
  int floor;
  //@ invariant 0 <= floor && floor <= 9;

  void up() {
    if (floor < 9) floor++;
  }

  void down() {
    floor--;
  }
}
