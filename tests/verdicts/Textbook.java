public class Textbook {
    //@ requires (\forall int i, j; 0 <= i && i < j && j < a.length; a[i] <= a[j]);
    //@ ensures \result >= 0 ==> \result < a.length && a[\result] == key;
    //@ ensures \result < 0 ==> (\forall int i; 0 <= i && i < a.length; a[i] != key); // => proved ensures
    static int binarySearch(int[] a, int key) {
        int low = 0, high = a.length - 1;
        //@ loop_invariant 0 <= low && low <= high + 1 && high < a.length;
        //@ loop_invariant (\forall int i; 0 <= i && i < low; a[i] < key);
        //@ loop_invariant (\forall int i; high < i && i < a.length; a[i] > key);
        //@ decreases high - low + 1;
        while (low <= high) {
            int middle = low + (high - low) / 2;
            if (a[middle] == key) return middle;
            if (a[middle] < key) low = middle + 1;
            else high = middle - 1;
        }
        return -1;
    }

    //@ ensures (\forall int i, j; 0 <= i && i < j && j < a.length; a[i] <= a[j]); // => proved ensures
    static void selectionSort(int[] a) {
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int p, q; 0 <= p && p < i && p < q && q < a.length; a[p] <= a[q]);
        for (int i = 0; i < a.length; i++) {
            int least = i;
            //@ loop_invariant i < j && j <= a.length && i <= least && least < j;
            //@ loop_invariant (\forall int p; i <= p && p < j; a[least] <= a[p]);
            for (int j = i + 1; j < a.length; j++) if (a[j] < a[least]) least = j;
            int t = a[i];
            a[i] = a[least];
            a[least] = t;
        }
    }

    //@ ensures (\forall int i; 0 <= i && i < a.length; a[i] == \old(a[a.length - 1 - i])); // => proved ensures
    static void reverse(int[] a) {
        //@ loop_invariant 0 <= i && i <= a.length / 2;
        /*@ loop_invariant (\forall int k; 0 <= k && k < i;
          @     a[k] == \old(a[a.length - 1 - k]) && a[a.length - 1 - k] == \old(a[k])); @*/
        //@ loop_invariant (\forall int k; i <= k && k < a.length - i; a[k] == \old(a[k]));
        for (int i = 0; i < a.length / 2; i++) {
            int t = a[i];
            a[i] = a[a.length - 1 - i];
            a[a.length - 1 - i] = t;
        }
    }

    //@ requires a >= 0 && b > 0;
    //@ ensures \result * b <= a && a < (\result + 1) * b; // => proved ensures
    static int divide(int a, int b) {
        int q = 0, r = a;
        //@ loop_invariant a == q * b + r && r >= 0 && q >= 0;
        //@ decreases r;
        while (r >= b) { r -= b; q++; }
        return q;
    }

    //@ ensures (\forall int i; 0 < i && i < a.length; a[i - 1] <= a[i]); // => proved ensures
    static void insertionSort(int[] a) {
        //@ loop_invariant 1 <= i && (i <= a.length || a.length == 0);
        //@ loop_invariant (\forall int p, q; 0 <= p && p < q && q < i && q < a.length; a[p] <= a[q]);
        for (int i = 1; i < a.length; i++) {
            //@ loop_invariant 0 <= j && j <= i;
            //@ loop_invariant (\forall int p, q; 0 <= p && p < q && q <= i && q != j; a[p] <= a[q]);
            for (int j = i; j > 0 && a[j - 1] > a[j]; j--) {
                int t = a[j];
                a[j] = a[j - 1];
                a[j - 1] = t;
            }
        }
    }

    //@ ensures (\forall int p, q; 0 <= p && p < q && q < a.length; a[p] <= a[q]); // => proved ensures
    static void bubbleSort(int[] a) {
        //@ loop_invariant -1 <= i && i < a.length;
        //@ loop_invariant (\forall int p, q; 0 <= p && p < q && i < q && q < a.length; a[p] <= a[q]);
        for (int i = a.length - 1; i > 0; i--) {
            //@ loop_invariant 0 <= j && j <= i;
            //@ loop_invariant (\forall int p; 0 <= p && p < j; a[p] <= a[j]);
            //@ loop_invariant (\forall int p, q; 0 <= p && p < q && i < q && q < a.length; a[p] <= a[q]);
            for (int j = 0; j < i; j++) {
                if (a[j] > a[j + 1]) {
                    int t = a[j];
                    a[j] = a[j + 1];
                    a[j + 1] = t;
                }
            }
        }
    }
}
