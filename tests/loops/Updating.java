/** Loops that change an array. */
public class Updating {
    public static void fill(int[] a, int value) {
        for (int i = 0; i < a.length; i++) a[i] = value;
    }

    public static void scale(int[] a, int factor) {
        for (int i = 0; i < a.length; i++) a[i] *= factor;
    }

    public static void replace(int[] a, int from, int to) {
        for (int i = 0; i < a.length; i++) {
            if (a[i] == from) a[i] = to;
        }
    }

    public static void addTo(int[] a, int[] b) {
        if (a.length != b.length) throw new IllegalArgumentException();
        for (int i = 0; i < a.length; i++) a[i] += b[i];
    }

    public static void reverse(int[] a) {
        int left = 0;
        int right = a.length - 1;
        while (left < right) {
            int temp = a[left];
            a[left] = a[right];
            a[right] = temp;
            left++;
            right--;
        }
    }

    public static void rotateLeft(int[] a) {
        if (a.length == 0) return;
        int first = a[0];
        for (int i = 0; i < a.length - 1; i++) a[i] = a[i + 1];
        a[a.length - 1] = first;
    }

    public static void prefixSums(int[] a) {
        for (int i = 1; i < a.length; i++) a[i] += a[i - 1];
    }

    public static int removeAll(int[] a, int value) {
        int kept = 0;
        for (int i = 0; i < a.length; i++) {
            if (a[i] != value) a[kept++] = a[i];
        }
        return kept;
    }
}
