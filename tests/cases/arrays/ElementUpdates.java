/** Compound assignments to narrow elements. */
public class ElementUpdates {
    /*@ public normal_behavior
      @   requires 0 <= i && i < a.length;
      @   assignable a[i];
      @   ensures a[i] == \java_math((byte) (\old(a[i]) + 1));
      @ also
      @ public exceptional_behavior
      @   requires i < 0 || i >= a.length;
      @   assignable \nothing;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static /*@ code_java_math @*/ void bump(byte[] a, int i) {
        a[i]++;
    }

    /*@ public normal_behavior
      @   requires 0 <= i && i < a.length;
      @   assignable a[i];
      @   ensures a[i] == !\old(a[i]);
      @ also
      @ public exceptional_behavior
      @   requires i < 0 || i >= a.length;
      @   assignable \nothing;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static void flip(boolean[] a, int i) {
        a[i] ^= true;
    }

    /*@ public normal_behavior
      @   requires 0 <= c - 'a' && c - 'a' < counts.length;
      @   assignable counts[c - 'a'];
      @   ensures counts[c - 'a'] == \java_math(\old(counts[c - 'a']) + 1);
      @ also
      @ public exceptional_behavior
      @   requires c - 'a' < 0 || c - 'a' >= counts.length;
      @   assignable \nothing;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static /*@ code_java_math @*/ void tally(int[] counts, char c) {
        counts[c - 'a'] += 1;
    }

    /*@ public normal_behavior
      @   requires a.length > 0 && 0 <= a[0] && a[0] < a.length;
      @   assignable a[a[0]];
      @   ensures a[\old(a[0])] == 0;
      @ also
      @ public exceptional_behavior
      @   requires a.length == 0 || a[0] < 0 || a[0] >= a.length;
      @   assignable \nothing;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static void indirect(int[] a) {
        a[a[0]] = 0;
    }
}
