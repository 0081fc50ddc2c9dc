// OpenJML needs casts that Java would not: before `\num_of`, and before `\java_math` or `\old` as an arm of `?:`.
public class CastsForOpenJml {
    /*@ normal_behavior
      @   old int x1 = x >= 0 ? x : (int) \java_math(-x);
      @   old int y1 = y >= 0 ? y : (int) \java_math(-y);
      @   ensures \result == ((x1 ^ y1 ^ (z >= 0 ? z : \java_math(-z))
      @       ^ (w >= 0 ? w : \java_math(-w)) ^ (v >= 0 ? v : \java_math(-v)))
      @       & (x1 >> 1) & (x1 >> 2) & Math.max(y1, 1));
      @*/
    static /*@ pure code_java_math @*/ int spread(int x, int y, int z, int w, int v) {
        int a = x >= 0 ? x : -x;
        int b = y >= 0 ? y : -y;
        int c = z >= 0 ? z : -z;
        int d = w >= 0 ? w : -w;
        int e = v >= 0 ? v : -v;
        return (a ^ b ^ c ^ d ^ e) & (a >> 1) & (a >> 2) & Math.max(b, 1);
    }

    /*@ normal_behavior
      @   ensures \result == (\num_of int k; 0 <= k && k < a.length; a[k] == 0);
      @*/
    static /*@ pure @*/ int zeros(int[] a) {
        int count = 0;
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant count == (\num_of int k; 0 <= k && k < i; a[k] == 0);
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) if (a[i] == 0) count++;
        return count;
    }

    /*@ normal_behavior
      @   ensures \result == ((double) (int) (\num_of int k; 0 <= k && k < a.length; a[k] == 0)
      @       / a.length >= 0.5);
      @*/
    static /*@ pure @*/ boolean isMostlyZero(int[] a) { return (double) zeros(a) / a.length >= 0.5; }
}
