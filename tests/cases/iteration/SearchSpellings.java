/** One search, spelled six ways. */
public class SearchSpellings {
    public static boolean earlyReturn(int[] a, int key) {
        for (int i = 0; i < a.length; i++) {
            if (a[i] == key) return true;
        }
        return false;
    }

    public static boolean forEach(int[] a, int key) {
        for (int x : a) {
            if (x == key) return true;
        }
        return false;
    }

    public static boolean inTheTest(int[] a, int key) {
        int i = 0;
        while (i < a.length && a[i] != key) i++;
        return i < a.length;
    }

    public static boolean downwards(int[] a, int key) {
        for (int i = a.length - 1; i >= 0; i--) {
            if (a[i] == key) return true;
        }
        return false;
    }

    public static boolean flag(int[] a, int key) {
        boolean found = false;
        for (int i = 0; i < a.length && !found; i++) found = a[i] == key;
        return found;
    }

    public static boolean skipping(int[] a, int key) {
        boolean found = false;
        for (int x : a) {
            if (x != key) continue;
            found = true;
        }
        return found;
    }
}
