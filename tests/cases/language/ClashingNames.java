import java.util.Arrays;

/** Names that a contract might want for itself, or that JML reserves elsewhere. */
public class ClashingNames {
    private int result;
    private int k;

    public int store(int old, int result) {
        this.result = old;
        return result;
    }

    public static int keywords(int pure, int requires) {
        return pure > 0 ? requires : 0;
    }

    public void fill(int[] a, int k) {
        Arrays.fill(a, k);
        this.k = k;
    }
}
