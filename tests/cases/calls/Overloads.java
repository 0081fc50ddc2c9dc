/** Widening comes before boxing, and boxing before varargs. */
public class Overloads {
    /*@ normal_behavior
      @   ensures \result == 1;
      @*/
    static /*@ pure @*/ int which(int x) {
        return 1;
    }

    /*@ normal_behavior
      @   ensures \result == 2;
      @*/
    static /*@ pure @*/ int which(long x) {
        return 2;
    }

    /*@ normal_behavior
      @   ensures \result == 3;
      @*/
    static /*@ pure @*/ int which(Object x) {
        return 3;
    }

    /*@ normal_behavior
      @   ensures \result == 4;
      @*/
    static /*@ pure @*/ int which(String x) {
        return 4;
    }

    /*@ normal_behavior
      @   ensures \result == 5;
      @*/
    static /*@ pure @*/ int which(int... xs) {
        return 5;
    }

    /*@ normal_behavior
      @   ensures \result == 1;
      @*/
    static /*@ pure @*/ int ofChar(char c) {
        return which(c);
    }

    /*@ normal_behavior
      @   ensures \result == 3;
      @*/
    static /*@ pure @*/ int ofFloat(float f) {
        return which(f);
    }

    /*@ normal_behavior
      @   ensures \result == 3;
      @*/
    static /*@ pure @*/ int ofBox(Integer i) {
        return which(i);
    }

    /*@ normal_behavior
      @   ensures \result == 3;
      @*/
    static /*@ pure @*/ int ofStaticType(String s) {
        Object o = s;
        return which(o);
    }

    /*@ normal_behavior
      @   ensures \result == 5;
      @*/
    static /*@ pure @*/ int ofNone() {
        return which();
    }
}
