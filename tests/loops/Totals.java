/** Sums, counts and extremes. */
public class Totals {
    public static int sum(int[] a) {
        int sum = 0;
        for (int i = 0; i < a.length; i++) sum += a[i];
        return sum;
    }

    public static long sumOfPositives(int[] a) {
        long sum = 0;
        for (int x : a) {
            if (x <= 0) continue;
            sum += x;
        }
        return sum;
    }

    public static double average(double[] scores) {
        double total = 0;
        for (double score : scores) total += score;
        return total / scores.length;
    }

    public static int product(int[] a) {
        int product = 1;
        for (int x : a) product *= x;
        return product;
    }

    public static int occurrences(int[] a, int key) {
        int count = 0;
        for (int x : a) {
            if (x == key) count++;
        }
        return count;
    }

    public static int dotProduct(int[] a, int[] b) {
        int dot = 0;
        for (int i = 0; i < a.length; i++) dot += a[i] * b[i];
        return dot;
    }

    public static int largest(int[] a) {
        int best = a[0];
        for (int x : a) {
            if (x > best) best = x;
        }
        return best;
    }

    public static int indexOfSmallest(int[] a) {
        int best = 0;
        for (int i = 1; i < a.length; i++) {
            if (a[i] < a[best]) best = i;
        }
        return best;
    }

    public static int spread(int[] a) {
        if (a.length == 0) return 0;
        int min = a[0];
        int max = a[0];
        for (int i = 1; i < a.length; i++) {
            min = Math.min(min, a[i]);
            max = Math.max(max, a[i]);
        }
        return max - min;
    }

    public static int secondLargest(int[] a) {
        int first = Integer.MIN_VALUE;
        int second = Integer.MIN_VALUE;
        for (int x : a) {
            if (x > first) {
                second = first;
                first = x;
            } else if (x > second) {
                second = x;
            }
        }
        return second;
    }
}
