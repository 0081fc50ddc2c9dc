public class Vacuous {
  //@ requires x > 0 && x < 0; // => warning "no input meets"
  //@ ensures \result == 7; // => proved ensures "only because"
  static int seven(int x) { return x; }
}
