// The `;` of a quantifier does not end the range that it stands in.
public class QuantifierInRange {
    //@@ requires a.length > 1;
    //@@ assignable a[(\min int k; 0 <= k && k < 2; k) .. 1];
    /*@ also
      @ normal_behavior
      @   requires a.length > 1;
      @   assignable a[1];
      @   ensures a[1] == 0;
      @*/
    static void clear(int[] a) {
        a[1] = 0;
    }
}
