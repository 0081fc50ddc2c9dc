public class TrueClauses {
  public int balance;
  //@ public invariant balance >= 0;
  //@ ensures \result >= 0; // => proved ensures
  public int get() { return balance; }
  static final int[] T = {1, 2, 3};
  //@ ensures \result == 3; // => proved ensures
  static int len() { return T.length; }
  //@ ensures \result; // => proved ensures
  static boolean yes() { return Boolean.TRUE; }
  //@ ensures \result > 0; // => proved ensures "It assumes"
  static int assumed(int x) { /*@ assume x > 0; @*/ return x; }
  public static void main(String[] x) { System.out.println(len() + " " + yes()); }
}
