/** Looking for something in an array. */
public class Searching {
    public static int indexOf(int[] a, int key) {
        for (int i = 0; i < a.length; i++) {
            if (a[i] == key) return i;
        }
        return -1;
    }

    public static int lastIndexOf(int[] a, int key) {
        int i = a.length - 1;
        while (i >= 0 && a[i] != key) i--;
        return i;
    }

    public static boolean contains(long[] values, long wanted) {
        for (long value : values) {
            if (value == wanted) return true;
        }
        return false;
    }

    public static int firstNegative(int[] a) {
        int position = -1;
        for (int i = 0; i < a.length; i++) {
            if (a[i] < 0) {
                position = i;
                break;
            }
        }
        return position;
    }

    public static int firstEvenOr(int[] a, int otherwise) {
        for (int x : a) {
            if (x % 2 == 0) return x;
        }
        return otherwise;
    }

    public static int indexFrom(int[] a, int key, int from) {
        for (int i = from; i < a.length; i++) {
            if (a[i] == key) return i;
        }
        return -1;
    }

    public static int findName(String[] names, String name) {
        for (int i = 0; i < names.length; i++) {
            if (names[i].equals(name)) return i;
        }
        return -1;
    }

    public static int insertionPoint(int[] sorted, int x) {
        int i = 0;
        while (i < sorted.length && sorted[i] < x) i++;
        return i;
    }

    public static int binarySearch(int[] sorted, int key) {
        int low = 0;
        int high = sorted.length - 1;
        while (low <= high) {
            int mid = (low + high) >>> 1;
            if (sorted[mid] < key) {
                low = mid + 1;
            } else if (sorted[mid] > key) {
                high = mid - 1;
            } else {
                return mid;
            }
        }
        return -1;
    }
}
