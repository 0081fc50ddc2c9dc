/** Counters and linear accumulators have closed forms. */
public class Counters {
    private /*@ spec_public @*/ int total;

    /*@ public normal_behavior
      @   ensures \result == (n >= 0 ? n : 0);
      @*/
    public static /*@ pure @*/ int countUp(int n) {
        int i = 0;
        //@ loop_invariant i >= 0 && (i <= n || i == 0);
        //@ decreases n - i;
        while (i < n) i++;
        return i;
    }

    /*@ public normal_behavior
      @   {|
      @     requires n >= 0;
      @     ensures \result == n;
      @   also
      @     requires n < 0;
      @     ensures \result == 0;
      @   |}
      @*/
    public static /*@ pure @*/ int countDown(int n) {
        int steps = 0;
        //@ loop_invariant (n >= 0 || n == \old(n)) && n <= \old(n);
        //@ loop_invariant steps == \old(n) - n;
        //@ decreases n;
        while (n > 0) {
            n--;
            steps++;
        }
        return steps;
    }

    /*@ public normal_behavior
      @   {|
      @     requires n >= 0;
      @     ensures \result == \java_math(k * n);
      @   also
      @     requires n < 0;
      @     ensures \result == 0;
      @   |}
      @*/
    public static /*@ pure code_java_math @*/ int times(short n, int k) {
        int r = 0;
        //@ loop_invariant i >= 0 && (i <= n || i == 0);
        //@ loop_invariant r == \java_math(k * i);
        //@ decreases n - i;
        for (int i = 0; i < n; i++) r += k;
        return r;
    }

    /*@ public normal_behavior
      @   {|
      @     requires n >= 0;
      @     assignable total;
      @     ensures total == \java_math(\old(total) + 5 * n);
      @   also
      @     requires n < 0;
      @     assignable \nothing;
      @   |}
      @*/
    public /*@ code_java_math @*/ void addFives(short n) {
        //@ loop_invariant i >= 0 && (i <= n || i == 0);
        //@ loop_invariant total == \java_math(\old(total) + 5 * i);
        //@ decreases n - i;
        for (int i = 0; i < n; i++) total += 5;
    }

    /*@ public normal_behavior
      @   {|
      @     requires (n + 1) / 2 >= 0;
      @     ensures \result == 2 * ((n + 1) / 2);
      @   also
      @     requires (n + 1) / 2 < 0;
      @     ensures \result == 0;
      @   |}
      @*/
    public static /*@ pure @*/ int byTwos(short n) {
        int i = 0;
        //@ loop_invariant \count >= 0 && (\count <= (n + 1) / 2 || \count == 0);
        //@ loop_invariant i == 2 * \count;
        //@ decreases (n + 1) / 2 - \count;
        while (i < n) i += 2;
        return i;
    }
}
