/** A later test implies the guard of `a[n]`, which must stay whole all the same. */
public class GuardImpliedLater {
    static class Shape {
        /*@ normal_behavior
          @   assignable \nothing;
          @   ensures \result == 0;
          @*/
        int area() {
            return 0;
        }
    }

    static class Square extends Shape {
        /*@ also
          @ normal_behavior
          @   ensures \result == 1;
          @*/
        /*@ pure @*/ int area() {
            return 1;
        }
    }

    int mode;
    int fallback;
    int[] data = {};

    /*@ normal_behavior
      @   requires !b || (a != null && 0 <= n && n < a.length);
      @   {|
      @     requires (b ? a[n] : fallback) != wanted;
      @     requires a != null;
      @     assignable \nothing;
      @     ensures \fresh(\result) && \result.length == 1 && \result[0] == a.length;
      @   also
      @     requires (b ? a[n] : fallback) == wanted;
      @     requires wanted < 0 || a != null;
      @     requires wanted < 0 || wanted >= a.length || a[wanted] <= 9;
      @     {|
      @       requires mode == 1 || mode == 2;
      @       requires a != null;
      @       requires 0 <= n && n < a.length && n != a[n];
      @       assignable \nothing;
      @       ensures \result == a;
      @     also
      @       requires mode < 1 || mode > 3;
      @       assignable \nothing;
      @       ensures \result == data;
      @     |}
      @   |}
      @ also
      @ behavior
      @   requires (b && (a == null || n < 0 || n >= a.length))
      @       || ((b ? a[n] : fallback) == wanted ? (wanted >= 0 && a == null)
      @           || (0 <= wanted && wanted < a.length && a[wanted] > 9)
      @           || (((mode != 1 && mode != 2) || a == null || n < 0 || n >= a.length || n == a[n])
      @               && 1 <= mode && mode <= 3)
      @           : a == null);
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    int/*@ nullable @*/[] pick(boolean b, int/*@ nullable @*/[] a, int n, int wanted, Shape shape) {
        found: {
            if ((b ? a[n] : fallback) != wanted) return new int[] {a.length};
            if (wanted >= 0 && wanted < a.length && a[wanted] > 9) break found;
            switch (mode) {
                case 1, 2 -> {
                    if (n != a[n]) return a;
                }
                case 3 -> shape.area();
                default -> {
                    return data;
                }
            }
        }
        if (b) {
            if (shape instanceof Square) return data;
        } else if (a != null) {
            return null;
        }
        return n != mode ? a : data;
    }
}
