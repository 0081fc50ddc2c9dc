/** Yes-or-no questions about arrays. */
public class Checking {
    public static boolean allPositive(int[] a) {
        for (int x : a) {
            if (x <= 0) return false;
        }
        return true;
    }

    public static boolean anyOdd(int[] a) {
        boolean found = false;
        for (int i = 0; i < a.length; i++) {
            if (a[i] % 2 != 0) found = true;
        }
        return found;
    }

    public static boolean isSorted(int[] a) {
        for (int i = 1; i < a.length; i++) {
            if (a[i - 1] > a[i]) return false;
        }
        return true;
    }

    public static boolean sameElements(int[] a, int[] b) {
        if (a.length != b.length) return false;
        for (int i = 0; i < a.length; i++) {
            if (a[i] != b[i]) return false;
        }
        return true;
    }

    public static boolean isSymmetric(int[] a) {
        for (int i = 0; i < a.length / 2; i++) {
            if (a[i] != a[a.length - 1 - i]) return false;
        }
        return true;
    }

    public static boolean allTrue(boolean[] answers) {
        boolean all = true;
        for (boolean answer : answers) all = all && answer;
        return all;
    }

    public static boolean hasAdjacentPair(int[] a) {
        for (int i = 0; i < a.length - 1; i++) {
            if (a[i] == a[i + 1]) return true;
        }
        return false;
    }

    public static void checkGrades(int[] grades) {
        for (int grade : grades) {
            if (grade < 0 || grade > 100) throw new IllegalArgumentException("bad grade");
        }
    }
}
