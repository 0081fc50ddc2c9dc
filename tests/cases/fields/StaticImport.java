import static java.lang.System.out;

import java.io.PrintStream;

class StaticImport {
    /*@ normal_behavior
      @   ensures \result == out;
      @*/
    static /*@ pure @*/ PrintStream imported() {
        return out;
    }

    /*@ normal_behavior
      @   ensures \result == System.out;
      @*/
    static /*@ pure @*/ PrintStream hiddenByAParameter(int out) {
        return System.out;
    }

    static class Inner {
        int out;

        /*@ normal_behavior
          @   ensures \result == System.out;
          @*/
        /*@ pure @*/ PrintStream hiddenByAField() {
            return System.out;
        }
    }
}
