public class LoopAssignable {
    public static void wipe(int[] a) {
        /*@ loop_invariant 0 <= i && i <= a.length;
          @ assignable a[*]; // => proved loop_writes
          @ decreases a.length - i;
          @*/
        for (int i = 0; i < a.length; i++) a[i] = 0;
    }
}
