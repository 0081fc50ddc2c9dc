/** Loops that look like the usual ones and are not. */
public class LoopTraps {
    private /*@ spec_public @*/ int size;

    /*@ public normal_behavior
      @   {|
      @     requires b >= b - (b + 1) / 2;
      @     ensures \result == (b + 1) / 2;
      @   also
      @     requires b < b - (b + 1) / 2;
      @     ensures \result == 0;
      @   |}
      @*/
    public static /*@ pure @*/ int movesItsBound(byte b) {
        int n = b;
        int steps = 0;
        //@ loop_invariant (b - (b + 1) / 2 <= n || n == b) && n <= b;
        //@ loop_invariant steps == b - n;
        //@ loop_invariant i == b - n;
        //@ decreases n + (b + 1) / 2 - b;
        for (int i = 0; i < n; i++) {
            n--;
            steps++;
        }
        return steps;
    }

    /*@ public normal_behavior
      @   requires a.length == 0;
      @   assignable \nothing;
      @   ensures \result == 0;
      @ also
      @ public behavior
      @   requires a.length > 0;
      @   assignable \nothing;
      @   signals_only ArrayIndexOutOfBoundsException;
      @   diverges true;
      @*/
    public static /*@ code_java_math @*/ int movesItsIndex(int[] a) {
        int s = 0;
        for (int i = 0; i < a.length; i++) {
            if (a[i] < 0) i++;
            else s++;
        }
        return s;
    }

    /*@ public normal_behavior
      @   assignable a[*];
      @*/
    public static /*@ code_java_math @*/ void readsEarlierWrite(int[] a) {
        //@ loop_invariant i >= 1 && (i <= a.length || i == 1);
        //@ decreases a.length - i;
        for (int i = 1; i < a.length; i++) a[i] += a[i - 1];
    }

    /*@ public normal_behavior
      @   assignable a[*];
      @*/
    public static /*@ code_java_math @*/ void subtractsFirst(int[] a) {
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) a[i] -= a[0];
    }

    /*@ public normal_behavior
      @   assignable \nothing;
      @*/
    public static /*@ pure code_java_math @*/ byte narrowCounter(short n) {
        byte count = 0;
        //@ loop_invariant i >= 0 && (i <= n || i == 0);
        //@ decreases n - i;
        for (int i = 0; i < n; i++) count++;
        return count;
    }

    /*@ public exceptional_behavior
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static /*@ pure code_java_math @*/ int offByOne(int[] a) {
        int s = 0;
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant s == \java_math((\sum int k; 0 <= k && k < i; a[k]));
        //@ decreases a.length - i + 1;
        for (int i = 0; i <= a.length; i++) s += a[i];
        return s;
    }

    /*@ public normal_behavior
      @   {|
      @     requires (\exists int k; 0 <= k && k < 50;
      @         k >= (this == other ? \java_math(other.size - k) : size));
      @     assignable other.size;
      @     ensures (\exists int k; 0 <= k && k < 50;
      @         k >= (this == other ? \java_math(\old(other.size) - k) : \old(size))
      @             && (\forall int j; 0 <= j && j < k;
      @                 j < (this == other ? \old(other.size) - j : \old(size)))
      @             && other.size == \java_math(\old(other.size) - k));
      @   also
      @     requires (\forall int k; 0 <= k && k < 50;
      @         k < (this == other ? \java_math(other.size - k) : size));
      @     assignable other.size;
      @     ensures other.size == \java_math(\old(other.size) - 50);
      @   |}
      @*/
    public /*@ code_java_math @*/ void boundThroughAlias(LoopTraps other) {
        //@ loop_invariant 0 <= i && i <= 50;
        //@ loop_invariant (\forall int k; 0 <= k && k < i;
        //@     k < (this == other ? \java_math(\old(other.size) - k) : \old(size)));
        //@ loop_invariant other.size == \java_math(\old(other.size) - i);
        //@ decreases 50 - i;
        for (int i = 0; i < size && i < 50; i++) other.size--;
    }
}
