/** Extra arguments travel in a new array; an array travels as itself. */
public class Varargs {
    static int count(int... xs) {
        return xs.length;
    }

    static void clearFirst(int... xs) {
        if (xs.length > 0) xs[0] = 0;
    }

    static int three(int x) {
        return count(x, x, x);
    }

    static int spread(int x) {
        clearFirst(x);
        return x;
    }

    static void passed(int[] a) {
        clearFirst(a);
    }
}
