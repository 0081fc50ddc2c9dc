class SharedCheck {
    // status: exact
    /*@ normal_behavior
      @   requires low <= high;
      @   {|
      @     requires x < low;
      @     ensures \result == low;
      @   also
      @     requires x > high;
      @     ensures \result == high;
      @   also
      @     requires low <= x && x <= high;
      @     ensures \result == x;
      @   |}
      @ also
      @ exceptional_behavior
      @   requires low > high;
      @   signals_only IllegalArgumentException;
      @*/
    static /*@ pure @*/ int clamp(int x, int low, int high) {
        if (low > high) throw new IllegalArgumentException();
        if (x < low) return low;
        if (x > high) return high;
        return x;
    }
}
