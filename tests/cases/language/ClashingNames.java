import java.util.Arrays;

/** Names that a contract might want for itself, or that JML reserves elsewhere. */
public class ClashingNames {
    private /*@ spec_public @*/ int result;
    private /*@ spec_public @*/ int k;

    /*@ public normal_behavior
      @   assignable this.result;
      @   ensures this.result == old;
      @   ensures \result == result;
      @*/
    public int store(int old, int result) {
        this.result = old;
        return result;
    }

    /*@ public normal_behavior
      @   {|
      @     requires pure > 0;
      @     ensures \result == requires;
      @   also
      @     requires pure <= 0;
      @     ensures \result == 0;
      @   |}
      @*/
    public static /*@ pure @*/ int keywords(int pure, int requires) {
        return pure > 0 ? requires : 0;
    }

    /*@ public normal_behavior
      @   assignable a[0 .. a.length - 1], this.k;
      @   ensures this.k == k;
      @   ensures (\forall int j; 0 <= j && j < a.length; a[j] == k);
      @*/
    public void fill(int[] a, int k) {
        Arrays.fill(a, k);
        this.k = k;
    }
}
