/** A break that leaves a block. */
public class LabelledBreak {
    public static int stage(int a, int b) {
        int reached = 0;
        outer: {
            inner: {
                if (a < 0) break outer;
                if (b < 0) break inner;
                reached += 1;
            }
            reached += 10;
        }
        return reached;
    }
}
