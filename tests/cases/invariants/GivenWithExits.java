/** An invariant need not hold after a break, a return or a throw. */
public class GivenWithExits {
    /*@ public normal_behavior
      @   {|
      @     requires (\exists int k; 0 <= k && k < a.length; a[k] == 0);
      @     ensures 0 <= \result && \result < a.length && a[\result] == 0;
      @     ensures (\forall int k; 0 <= k && k < \result; a[k] != 0);
      @   also
      @     requires (\forall int k; 0 <= k && k < a.length; a[k] != 0);
      @     ensures \result == -1;
      @   |}
      @*/
    public static /*@ pure @*/ int firstZero(int[] a) {
        int found = -1;
        //@@ loop_invariant 0 <= i && i <= a.length && found == -1;
        //@@ loop_invariant (\forall int k; 0 <= k && k < i; a[k] != 0);
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) {
            if (a[i] != 0) continue;
            found = i;
            break;
        }
        return found;
    }

    /*@ public normal_behavior
      @   requires (\forall int k; 0 <= k && k < a.length; a[k] >= 0);
      @ also
      @ public exceptional_behavior
      @   requires (\exists int k; 0 <= k && k < a.length; a[k] < 0);
      @   signals_only IllegalArgumentException;
      @*/
    public static /*@ pure @*/ void requireNatural(int[] a) {
        //@@ loop_invariant 0 <= i && i <= a.length;
        //@@ loop_invariant (\forall int k; 0 <= k && k < i; a[k] >= 0);
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) {
            if (a[i] < 0) throw new IllegalArgumentException();
        }
    }
}
