public class NullPassed {
    /*@ public normal_behavior
      @   ensures \result == s.length(); // => proved ensures
      @*/
    public static int len(String s) { return s.length(); }

    public static int bad() { return len(null); } // => refuted null
}
