/** A swap is right even of an object with itself; the xor swap is not. */
public class SwapFields {
    public int value;

    /*@ public normal_behavior
      @   assignable a.value, b.value;
      @   ensures a.value == \old(b.value);
      @   ensures b.value == \old(a.value);
      @*/
    public static void swap(SwapFields a, SwapFields b) {
        int t = a.value;
        a.value = b.value;
        b.value = t;
    }

    /*@ public normal_behavior
      @   old int t1 = a.value ^ b.value;
      @   assignable a.value, b.value;
      @   ensures a.value == ((a == b ? 0 : t1) ^ ((b == a ? t1 : \old(b.value)) ^ t1));
      @   ensures b != a ==> b.value == \old(a.value);
      @*/
    public static void xorSwap(SwapFields a, SwapFields b) {
        a.value ^= b.value;
        b.value ^= a.value;
        a.value ^= b.value;
    }
}
