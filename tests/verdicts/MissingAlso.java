public class MissingAlso {
  /*@ private normal_behavior
    @   ensures \result >= 0; // => proved ensures
    @ public normal_behavior // => warning "`also` is missing"
    @   ensures \result <= 1; // => proved ensures
    @*/
  public static int bit(int x) { return x & 1; }
}
