/** Sorting, and exercises from interviews. */
public class Interview {
    public static void bubbleSort(int[] a) {
        for (int pass = 0; pass < a.length - 1; pass++) {
            for (int i = 0; i < a.length - 1 - pass; i++) {
                if (a[i] > a[i + 1]) {
                    int temp = a[i];
                    a[i] = a[i + 1];
                    a[i + 1] = temp;
                }
            }
        }
    }

    public static void selectionSort(int[] a) {
        for (int i = 0; i < a.length; i++) {
            int min = i;
            for (int j = i + 1; j < a.length; j++) {
                if (a[j] < a[min]) min = j;
            }
            int temp = a[i];
            a[i] = a[min];
            a[min] = temp;
        }
    }

    public static boolean twoSum(int[] a, int target) {
        for (int i = 0; i < a.length; i++) {
            for (int j = i + 1; j < a.length; j++) {
                if (a[i] + a[j] == target) return true;
            }
        }
        return false;
    }

    public static int missingNumber(int[] a) {
        int missing = a.length;
        for (int i = 0; i < a.length; i++) missing += i - a[i];
        return missing;
    }

    public static int maxSubarray(int[] a) {
        int best = 0;
        int endingHere = 0;
        for (int x : a) {
            endingHere = Math.max(0, endingHere + x);
            best = Math.max(best, endingHere);
        }
        return best;
    }

    public static int countPeaks(int[] a) {
        int peaks = 0;
        for (int i = 1; i < a.length - 1; i++) {
            if (a[i] > a[i - 1] && a[i] > a[i + 1]) peaks++;
        }
        return peaks;
    }

    public static int bitCount(int x) {
        int bits = 0;
        while (x != 0) {
            x &= x - 1;
            bits++;
        }
        return bits;
    }
}
