/** Many paths with few outcomes. */
public class Triangle {
    // status: exact
    public static int kind(short a, short b, short c) {
        if (a <= 0 || b <= 0 || c <= 0) return 0;
        if (a + b <= c || a + c <= b || b + c <= a) return 0;
        if (a == b && b == c) return 3;
        if (a == b || b == c || a == c) return 2;
        return 1;
    }
}
