/** The iteration that changes a flag may be the one at which the closed form ends. */
public class FlagAtTheLimit {
    /*@ normal_behavior
      @   {|
      @     requires !stop;
      @     ensures \result == (n >= 0 ? n : 0);
      @   also
      @     requires stop;
      @     {|
      @       requires n > 0;
      @       ensures \result == 1;
      @     also
      @       requires n <= 0;
      @       ensures \result == 0;
      @     |}
      @   |}
      @*/
    static /*@ pure @*/ int once(int n, boolean stop) {
        boolean done = false;
        int i = 0;
        //@ loop_invariant !stop ==> i >= 0 && (i <= n || i == 0) && !done;
        //@ loop_invariant stop ==> done || i == 0;
        for (; i < n && !done; i++) {
            if (stop) done = true;
        }
        return i;
    }

    /*@ normal_behavior
      @   requires a != null;
      @   requires keep || a.length == 0;
      @ also
      @ exceptional_behavior
      @   requires a == null || (!keep && a.length > 0);
      @   signals_only NullPointerException;
      @*/
    static /*@ pure @*/ void dropsItsArray(int/*@ nullable @*/[] a, boolean keep) {
        //@ loop_invariant \old(a) != null && keep
        //@     ==> 0 <= i && i <= \old(a.length) && a == \old(a);
        //@ loop_invariant \old(a) == null || !keep ==> a != \old(a) || i == 0;
        for (int i = 0; i < a.length; i++) a = keep ? a : null;
    }
}
