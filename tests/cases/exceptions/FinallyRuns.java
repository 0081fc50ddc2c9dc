/** A finally block runs after the result is computed, on every way out. */
public class FinallyRuns {
    private int state;

    public static int resultIsKept(int x) {
        try {
            return x;
        } finally {
            x = 0;
        }
    }

    public int cleansUp(int d) {
        state = 1;
        try {
            return state / d;
        } finally {
            state = 0;
        }
    }

    public int onBreak(boolean p) {
        out:
        try {
            if (p) break out;
            return 1;
        } finally {
            state = 2;
        }
        return 3;
    }
}
