/** Looking for something in an array. */
public class Searching {
    /*@ public normal_behavior
      @   {|
      @     requires (\exists int k; 0 <= k && k < a.length; a[k] == key);
      @     ensures 0 <= \result && \result < a.length && a[\result] == key;
      @     ensures (\forall int k; 0 <= k && k < \result; a[k] != key);
      @   also
      @     requires (\forall int k; 0 <= k && k < a.length; a[k] != key);
      @     ensures \result == -1;
      @   |}
      @*/
    public static /*@ pure @*/ int indexOf(int[] a, int key) {
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < i; a[k] != key);
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) {
            if (a[i] == key) return i;
        }
        return -1;
    }

    /*@ public normal_behavior
      @   {|
      @     requires (\exists int k; 0 <= k && k < a.length; a[k] == key);
      @     ensures 0 <= \result && \result < a.length && a[\result] == key;
      @     ensures (\forall int k; \result < k && k < a.length; a[k] != key);
      @   also
      @     requires (\forall int k; 0 <= k && k < a.length; a[k] != key);
      @     ensures \result == -1;
      @   |}
      @*/
    public static /*@ pure @*/ int lastIndexOf(int[] a, int key) {
        int i = a.length - 1;
        //@ loop_invariant -1 <= i && i < a.length;
        //@ loop_invariant (\forall int k; i < k && k < a.length; a[k] != key);
        //@ decreases i + 1;
        while (i >= 0 && a[i] != key) i--;
        return i;
    }

    /*@ public normal_behavior
      @   ensures \result == (\exists int k; 0 <= k && k < values.length; values[k] == wanted);
      @*/
    public static /*@ pure @*/ boolean contains(long[] values, long wanted) {
        //@ loop_invariant 0 <= \count && \count <= values.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < \count; values[k] != wanted);
        for (long value : values) {
            if (value == wanted) return true;
        }
        return false;
    }

    /*@ public normal_behavior
      @   {|
      @     requires (\exists int k; 0 <= k && k < a.length; a[k] < 0);
      @     ensures 0 <= \result && \result < a.length && a[\result] < 0;
      @     ensures (\forall int k; 0 <= k && k < \result; a[k] >= 0);
      @   also
      @     requires (\forall int k; 0 <= k && k < a.length; a[k] >= 0);
      @     ensures \result == -1;
      @   |}
      @*/
    public static /*@ pure @*/ int firstNegative(int[] a) {
        int position = -1;
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < i; a[k] >= 0);
        //@ loop_invariant position == -1;
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) {
            if (a[i] < 0) {
                position = i;
                break;
            }
        }
        return position;
    }

    /*@ public normal_behavior
      @   {|
      @     requires (\exists int k; 0 <= k && k < a.length; a[k] % 2 == 0);
      @     ensures (\exists int k; 0 <= k && k < a.length;
      @         a[k] % 2 == 0 && (\forall int j; 0 <= j && j < k; a[j] % 2 != 0)
      @             && \result == a[k]);
      @   also
      @     requires (\forall int k; 0 <= k && k < a.length; a[k] % 2 != 0);
      @     ensures \result == otherwise;
      @   |}
      @*/
    public static /*@ pure @*/ int firstEvenOr(int[] a, int otherwise) {
        //@ loop_invariant 0 <= \count && \count <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < \count; a[k] % 2 != 0);
        for (int x : a) {
            if (x % 2 == 0) return x;
        }
        return otherwise;
    }

    /*@ public normal_behavior
      @   requires from >= 0;
      @   {|
      @     requires (\exists int k; from <= k && k < a.length; a[k] == key);
      @     ensures from <= \result && \result < a.length && a[\result] == key;
      @     ensures (\forall int k; from <= k && k < \result; a[k] != key);
      @   also
      @     requires (\forall int k; from <= k && k < a.length; a[k] != key);
      @     ensures \result == -1;
      @   |}
      @ also
      @ public exceptional_behavior
      @   requires from < 0;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static /*@ pure @*/ int indexFrom(int[] a, int key, int from) {
        //@ loop_invariant from <= i && (i <= a.length || i == from);
        //@ loop_invariant from < 0 ==> i <= from;
        //@ loop_invariant (\forall int k; from <= k && k < i; a[k] != key);
        //@ decreases a.length - i;
        for (int i = from; i < a.length; i++) {
            if (a[i] == key) return i;
        }
        return -1;
    }

    /*@ public normal_behavior
      @   {|
      @     requires (\exists int k; 0 <= k && k < names.length;
      @         names[k] != null && names[k].equals(name)
      @             && (\forall int j; 0 <= j && j < k;
      @                 names[j] != null && !names[j].equals(name)));
      @     ensures 0 <= \result && \result < names.length
      @         && (names[\result] == null || names[\result].equals(name));
      @     ensures (\forall int k; 0 <= k && k < \result;
      @         names[k] != null && !names[k].equals(name));
      @   also
      @     requires (\forall int k; 0 <= k && k < names.length;
      @         names[k] != null && !names[k].equals(name));
      @     ensures \result == -1;
      @   |}
      @ also
      @ public exceptional_behavior
      @   requires (\exists int k; 0 <= k && k < names.length;
      @       names[k] == null
      @           && (\forall int j; 0 <= j && j < k; names[j] != null && !names[j].equals(name)));
      @   signals_only NullPointerException;
      @*/
    public static /*@ pure @*/ int findName(String[] names, String name) {
        //@ loop_invariant 0 <= i && i <= names.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < i;
        //@     names[k] != null && !names[k].equals(name));
        //@ decreases names.length - i;
        for (int i = 0; i < names.length; i++) {
            if (names[i].equals(name)) return i;
        }
        return -1;
    }

    /*@ public normal_behavior
      @   {|
      @     requires (\exists int k; 0 <= k && k < sorted.length; sorted[k] >= x);
      @     ensures 0 <= \result && \result < sorted.length && sorted[\result] >= x;
      @     ensures (\forall int k; 0 <= k && k < \result; sorted[k] < x);
      @   also
      @     requires (\forall int k; 0 <= k && k < sorted.length; sorted[k] < x);
      @     ensures \result == sorted.length;
      @   |}
      @*/
    public static /*@ pure @*/ int insertionPoint(int[] sorted, int x) {
        int i = 0;
        //@ loop_invariant 0 <= i && i <= sorted.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < i; sorted[k] < x);
        //@ decreases sorted.length - i;
        while (i < sorted.length && sorted[i] < x) i++;
        return i;
    }

    /*@ public normal_behavior
      @   ensures (0 <= \result && \result < sorted.length && sorted[\result] == key)
      @       || \result == -1;
      @*/
    public static /*@ pure code_java_math @*/ int binarySearch(int[] sorted, int key) {
        int low = 0;
        int high = sorted.length - 1;
        //@ loop_invariant low >= 0;
        //@ loop_invariant low <= high + 1;
        //@ loop_invariant high < sorted.length;
        //@ decreases high - low;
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
