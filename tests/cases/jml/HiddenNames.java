// A variable or a type hides a name that the contract needs.
public class HiddenNames {
    /*@ normal_behavior
      @   ensures java.lang.Double.compare(\result, Double + 1.0) == 0;
      @*/
    static /*@ pure @*/ double parameter(double Double) { return Double + 1; }

    static class Field {
        int Integer;

        /*@ normal_behavior
          @   ensures \result == (x == java.lang.Integer.MAX_VALUE);
          @*/
        /*@ pure @*/ boolean isLargest(int x) { return x == 2147483647; }

        /*@ normal_behavior
          @   ensures \result instanceof Integer && ((Integer) \result).intValue() == x;
          @*/
        /*@ pure @*/ Object boxed(int x) { return x; }
    }

    static class Nested {
        static class Float {}

        /*@ normal_behavior
          @   ensures java.lang.Float.compare(\result, x / 2.0f) == 0;
          @*/
        /*@ pure @*/ float half(float x) { return x / 2; }
    }

    /*@ normal_behavior
      @   ensures \result == (o instanceof java.lang.String);
      @*/
    static /*@ pure @*/ <String> boolean typeParameter(Object o) { return o instanceof java.lang.String; }

    /*@ normal_behavior
      @   assignable \nothing;
      @*/
    static /*@ pure @*/ double packageToo(double Double, int java) { return Double + 1; }

    static class Counter {
        static int count;

        /*@ normal_behavior
          @   ensures \result == count;
          @*/
        static /*@ pure @*/ int get() { return count; }
    }

    /*@ normal_behavior
      @   ensures \result == HiddenNames.Counter.count;
      @*/
    static /*@ pure @*/ int own(int Counter) { return HiddenNames.Counter.get(); }

    /*@ normal_behavior
      @   ensures \fresh(\result);
      @*/
    static /*@ pure @*/ Object captured(int k) {
        return new Object() {
            /*@ normal_behavior
              @   assignable a[*];
              @   ensures (\forall int j; 0 <= j && j < a.length; a[j] == k);
              @*/
            void fill(int[] a) {
                //@ loop_invariant 0 <= i && i <= a.length;
                //@ loop_invariant (\forall int j; 0 <= j && j < a.length;
                //@     a[j] == (j < i ? k : \old(a[j])));
                //@ decreases a.length - i;
                for (int i = 0; i < a.length; i++) a[i] = k;
            }
        };
    }

    /*@ normal_behavior
      @   assignable a[*];
      @   ensures (\forall int j; 0 <= j && j < a.length; a[j] == 0);
      @*/
    static void ghostLocal(int[] a) {
        //@@ ghost int k = 0;
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int j; 0 <= j && j < a.length;
        //@     a[j] == (j < i ? 0 : \old(a[j])));
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) a[i] = 0;
    }
}
