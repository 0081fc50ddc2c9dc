/** A finally block that returns or throws replaces the outcome. */
public class FinallyOverrides {
    // status: exact
    public static int overridesReturn(int x) {
        try {
            return x;
        } finally {
            if (x < 0) return 0;
        }
    }

    // status: exact
    public static int swallows(int d) {
        try {
            return 10 / d;
        } finally {
            return -1;
        }
    }

    public static int replaces(int d) {
        try {
            return 10 / d;
        } finally {
            if (d <= 0) throw new IllegalStateException();
        }
    }
}
