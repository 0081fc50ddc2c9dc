/** An invariant need not hold after a break, a return or a throw. */
public class GivenWithExits {
    public static int firstZero(int[] a) {
        int found = -1;
        //@ loop_invariant 0 <= i && i <= a.length && found == -1;
        //@ loop_invariant (\forall int k; 0 <= k && k < i; a[k] != 0);
        for (int i = 0; i < a.length; i++) {
            if (a[i] != 0) continue;
            found = i;
            break;
        }
        return found;
    }

    public static void requireNatural(int[] a) {
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < i; a[k] >= 0);
        for (int i = 0; i < a.length; i++) {
            if (a[i] < 0) throw new IllegalArgumentException();
        }
    }
}
