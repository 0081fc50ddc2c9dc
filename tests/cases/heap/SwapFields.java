/** A swap is right even of an object with itself; the xor swap is not. */
public class SwapFields {
    public int value;

    public static void swap(SwapFields a, SwapFields b) {
        int t = a.value;
        a.value = b.value;
        b.value = t;
    }

    public static void xorSwap(SwapFields a, SwapFields b) {
        a.value ^= b.value;
        b.value ^= a.value;
        a.value ^= b.value;
    }
}
