/** Small constant bounds. */
public class Unrolled {
    /*@ public normal_behavior
      @   requires a.length > 2;
      @   ensures \result == \java_math(a[0] + a[1] + a[2]);
      @ also
      @ public exceptional_behavior
      @   requires a.length <= 2;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static /*@ pure code_java_math @*/ int sumOfThree(int[] a) {
        int s = 0;
        //@ loop_invariant 0 <= i && i <= 3;
        //@ loop_invariant i <= a.length;
        //@ loop_invariant s == \java_math((\sum int k; 0 <= k && k < i; a[k]));
        //@ decreases 3 - i;
        for (int i = 0; i < 3; i++) s += a[i];
        return s;
    }

    /*@ public normal_behavior
      @   ensures \result == (x & 1) + ((x >> 1) & 1) + ((x >> 2) & 1) + ((x >> 3) & 1);
      @*/
    public static /*@ pure code_java_math @*/ int lowBits(int x) {
        int n = 0;
        //@ loop_invariant 0 <= i && i <= 4;
        //@ loop_invariant n == \java_math((\sum int k; 0 <= k && k < i; (x >> k) & 1));
        //@ decreases 4 - i;
        for (int i = 0; i < 4; i++) n += x >> i & 1;
        return n;
    }

    /*@ public normal_behavior
      @   ensures \result == x;
      @*/
    public static /*@ pure @*/ int never(int x) {
        //@ loop_invariant i == 0;
        //@ loop_invariant i == \java_math(x - \old(x));
        //@ decreases -i;
        for (int i = 0; i < 0; i++) x++;
        return x;
    }
}
