public class InvAssumed {
    private /*@ spec_public @*/ int[] slots = new int[4];
    private /*@ spec_public @*/ int used;
    //@ public invariant 0 <= used && used <= slots.length;

    //@ ensures \result >= 0; // => proved ensures
    public /*@ pure @*/ int used() { return used; }

    /*@ public normal_behavior // => proved normal_behavior
      @   requires used > 0;
      @*/
    public /*@ pure @*/ int last() { return slots[used - 1]; }

    public boolean has(int v) {
        //@ loop_invariant 0 <= i && i <= used; // => proved loop_invariant
        for (int i = 0; i < used; i++) if (slots[i] == v) return true;
        return false;
    }
}
