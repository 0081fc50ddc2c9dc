/** A duplicate search, a matrix sum, and labelled jumps. */
public class NestedLoops {
    public static boolean hasDuplicate(int[] a) {
        for (int i = 0; i < a.length; i++) {
            for (int j = i + 1; j < a.length; j++) {
                if (a[i] == a[j]) return true;
            }
        }
        return false;
    }

    public static int total(int[][] m) {
        int s = 0;
        for (int[] row : m) {
            for (int x : row) s += x;
        }
        return s;
    }

    public static int rowsWithoutZero(int[][] m) {
        int n = 0;
        rows:
        for (int[] row : m) {
            for (int x : row) {
                if (x == 0) continue rows;
            }
            n++;
        }
        return n;
    }
}
