/** The JDK calls back methods of the user's, which may write. */
public class Callbacks {
    public static int calls;

    public static class Noisy {
        /*@ also
          @ public normal_behavior
          @   assignable calls;
          @   ensures calls == \java_math(\old(calls) + 1);
          @   ensures \result == "noisy";
          @*/
        @Override
        public /*@ code_java_math @*/ String toString() {
            calls++;
            return "noisy";
        }
    }

    /*@ public normal_behavior
      @   assignable calls;
      @   ensures calls == 1;
      @   ensures \result == 1;
      @*/
    public static int concatenated(Noisy noisy) {
        calls = 0;
        String text = "" + noisy;
        return calls;
    }

    /*@ public behavior
      @   assignable \everything;
      @   ensures \result == calls;
      @   signals_only RuntimeException;
      @*/
    public static int printed(Object o) {
        calls = 0;
        System.out.println(o);
        return calls;
    }

    /*@ public normal_behavior
      @   assignable calls;
      @   ensures calls == 1;
      @   ensures \result == 1;
      @*/
    public static int appended(Noisy noisy) {
        calls = 0;
        new StringBuilder().append(noisy);
        return calls;
    }
}
