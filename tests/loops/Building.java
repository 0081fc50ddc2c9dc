/** Loops that make a new array. */
public class Building {
    public static int[] copy(int[] a) {
        int[] copy = new int[a.length];
        for (int i = 0; i < a.length; i++) copy[i] = a[i];
        return copy;
    }

    public static int[] range(int n) {
        int[] numbers = new int[n];
        for (int i = 0; i < n; i++) numbers[i] = i;
        return numbers;
    }

    public static int[] squares(int[] a) {
        int[] result = new int[a.length];
        for (int i = 0; i < result.length; i++) result[i] = a[i] * a[i];
        return result;
    }

    public static int[] reversed(int[] a) {
        int[] result = new int[a.length];
        for (int i = 0; i < a.length; i++) result[a.length - 1 - i] = a[i];
        return result;
    }

    public static int[] concat(int[] a, int[] b) {
        int[] both = new int[a.length + b.length];
        for (int i = 0; i < a.length; i++) both[i] = a[i];
        for (int i = 0; i < b.length; i++) both[a.length + i] = b[i];
        return both;
    }

    public static boolean[] passed(int[] marks) {
        boolean[] passed = new boolean[marks.length];
        for (int i = 0; i < marks.length; i++) passed[i] = marks[i] >= 50;
        return passed;
    }

    public static int[] histogram(int[] digits) {
        int[] counts = new int[10];
        for (int digit : digits) counts[digit]++;
        return counts;
    }
}
