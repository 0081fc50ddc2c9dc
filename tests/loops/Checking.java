/** Yes-or-no questions about arrays. */
public class Checking {
    /*@ public normal_behavior
      @   ensures \result == (\forall int k; 0 <= k && k < a.length; a[k] > 0);
      @*/
    public static /*@ pure @*/ boolean allPositive(int[] a) {
        //@ loop_invariant 0 <= \count && \count <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < \count; a[k] > 0);
        for (int x : a) {
            if (x <= 0) return false;
        }
        return true;
    }

    /*@ public normal_behavior
      @   ensures \result == (\exists int k; 0 <= k && k < a.length; a[k] % 2 != 0);
      @*/
    public static /*@ pure @*/ boolean anyOdd(int[] a) {
        boolean found = false;
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant found == (\exists int k; 0 <= k && k < i; a[k] % 2 != 0);
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) {
            if (a[i] % 2 != 0) found = true;
        }
        return found;
    }

    /*@ public normal_behavior
      @   ensures \result == (\forall int k; 1 <= k && k < a.length; a[k - 1] <= a[k]);
      @*/
    public static /*@ pure @*/ boolean isSorted(int[] a) {
        //@ loop_invariant i >= 1 && (i <= a.length || i == 1);
        //@ loop_invariant (\forall int k; 1 <= k && k < i; a[k - 1] <= a[k]);
        //@ decreases a.length - i;
        for (int i = 1; i < a.length; i++) {
            if (a[i - 1] > a[i]) return false;
        }
        return true;
    }

    /*@ public normal_behavior
      @   ensures \result == (a.length == b.length
      @       && (\forall int k; 0 <= k && k < a.length; a[k] == b[k]));
      @*/
    public static /*@ pure @*/ boolean sameElements(int[] a, int[] b) {
        if (a.length != b.length) return false;
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < i; a[k] == b[k]);
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) {
            if (a[i] != b[i]) return false;
        }
        return true;
    }

    /*@ public normal_behavior
      @   ensures \result == (\forall int k; 0 <= k && k < a.length / 2;
      @       a[k] == a[a.length - 1 - k]);
      @*/
    public static /*@ pure @*/ boolean isSymmetric(int[] a) {
        //@ loop_invariant 0 <= i && i <= a.length / 2;
        //@ loop_invariant (\forall int k; 0 <= k && k < i; a[k] == a[a.length - 1 - k]);
        //@ decreases a.length / 2 - i;
        for (int i = 0; i < a.length / 2; i++) {
            if (a[i] != a[a.length - 1 - i]) return false;
        }
        return true;
    }

    /*@ public normal_behavior
      @   ensures \result == (\forall int k; 0 <= k && k < answers.length; answers[k]);
      @*/
    public static /*@ pure @*/ boolean allTrue(boolean[] answers) {
        boolean all = true;
        //@ loop_invariant 0 <= \count && \count <= answers.length;
        //@ loop_invariant all == (\forall int k; 0 <= k && k < \count; answers[k]);
        for (boolean answer : answers) all = all && answer;
        return all;
    }

    /*@ public normal_behavior
      @   ensures \result == (\exists int k; 0 <= k && k < a.length - 1; a[k] == a[k + 1]);
      @*/
    public static /*@ pure @*/ boolean hasAdjacentPair(int[] a) {
        //@ loop_invariant i >= 0 && (i < a.length || i == 0);
        //@ loop_invariant (\forall int k; 0 <= k && k < i; a[k] != a[k + 1]);
        //@ decreases a.length - i - 1;
        for (int i = 0; i < a.length - 1; i++) {
            if (a[i] == a[i + 1]) return true;
        }
        return false;
    }

    /*@ public normal_behavior
      @   requires (\forall int k; 0 <= k && k < grades.length; 0 <= grades[k] && grades[k] <= 100);
      @ also
      @ public exceptional_behavior
      @   requires (\exists int k; 0 <= k && k < grades.length; grades[k] < 0 || grades[k] > 100);
      @   signals_only IllegalArgumentException;
      @*/
    public static /*@ pure @*/ void checkGrades(int[] grades) {
        //@ loop_invariant 0 <= \count && \count <= grades.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < \count;
        //@     0 <= grades[k] && grades[k] <= 100);
        for (int grade : grades) {
            if (grade < 0 || grade > 100) throw new IllegalArgumentException("bad grade");
        }
    }
}
