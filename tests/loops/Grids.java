/** Nested loops and matrices. */
public class Grids {
    public static int total(int[][] m) {
        int total = 0;
        for (int i = 0; i < m.length; i++) {
            for (int j = 0; j < m[i].length; j++) total += m[i][j];
        }
        return total;
    }

    public static boolean contains(int[][] m, int key) {
        for (int[] row : m) {
            for (int x : row) {
                if (x == key) return true;
            }
        }
        return false;
    }

    public static int trace(int[][] m) {
        int trace = 0;
        for (int i = 0; i < m.length; i++) trace += m[i][i];
        return trace;
    }

    public static void clear(int[][] m) {
        for (int[] row : m) {
            for (int j = 0; j < row.length; j++) row[j] = 0;
        }
    }

    public static boolean allDistinct(int[] a) {
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < i; j++) {
                if (a[i] == a[j]) return false;
            }
        }
        return true;
    }

    public static boolean intersect(int[] a, int[] b) {
        for (int x : a) {
            for (int y : b) {
                if (x == y) return true;
            }
        }
        return false;
    }

    public static int inversions(int[] a) {
        int count = 0;
        for (int i = 0; i < a.length; i++) {
            for (int j = i + 1; j < a.length; j++) {
                if (a[i] > a[j]) count++;
            }
        }
        return count;
    }
}
