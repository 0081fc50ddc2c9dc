class ElementsInARow {
    // status: exact
    /*@ normal_behavior
      @   requires at >= 0 && at + 2 < d.length;
      @   ensures \result == (d[at] | d[at + 1] | d[at + 2]);
      @ also
      @ exceptional_behavior
      @   requires at < 0 || at + 2 >= d.length;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    static /*@ pure @*/ int either(int[] d, int at) {
        return d[at] | d[at + 1] | d[at + 2];
    }

    // status: exact
    /*@ normal_behavior
      @   requires 0 <= at && at <= d.length - 3;
      @   assignable d[at .. at + 2];
      @   ensures d[at] == 1;
      @   ensures d[at + 1] == length;
      @   ensures d[at + 2] == 0;
      @ also
      @ exceptional_behavior
      @   requires at < 0 || at > d.length - 3;
      @   assignable \nothing;
      @   signals_only IllegalArgumentException;
      @*/
    static void header(int[] d, int at, int length) {
        if (at < 0 || at > d.length - 3) throw new IllegalArgumentException();
        d[at] = 1;
        d[at + 1] = length;
        d[at + 2] = 0;
    }

    // The last bound does not imply the others: it wraps for the greatest values of `at`.
    // status: exact
    /*@ normal_behavior
      @   ensures \result == (\java_math(at + 2) < end && \java_math(at + 1) < end);
      @*/
    static /*@ pure code_java_math @*/ boolean below(int at, int end) {
        return at + 2 < end && at + 1 < end;
    }
}

class PastTheEnd {
    // status: exact
    /*@ normal_behavior
      @   requires d.length > 2;
      @   assignable d[0 .. 2];
      @   ensures d[0] == 1;
      @   ensures d[1] == 2;
      @   ensures d[2] == 3;
      @ also
      @ exceptional_behavior
      @   requires d.length <= 2;
      @   assignable d[*];
      @   signals_only ArrayIndexOutOfBoundsException;
      @   signals (ArrayIndexOutOfBoundsException e) d.length != 0 ==> d[0] == 1;
      @   signals (ArrayIndexOutOfBoundsException e) d.length > 1 ==> d[1] == 2;
      @*/
    static void three(int[] d) {
        d[0] = 1;
        d[1] = 2;
        d[2] = 3;
    }
}
