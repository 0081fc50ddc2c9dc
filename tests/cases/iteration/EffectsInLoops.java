import java.util.List;

/** Calls, throws and finally blocks inside a loop. */
public class EffectsInLoops {
    private int done;

    public static int repeat(Runnable task, byte n) {
        int i = 0;
        while (i < n) {
            task.run();
            i++;
        }
        return i;
    }

    public static void invert(int[] a) {
        for (int i = 0; i < a.length; i++) a[i] = 100 / a[i];
    }

    public void finallyOnContinue(int[] a) {
        done = 0;
        for (int x : a) {
            try {
                if (x < 0) continue;
            } finally {
                done++;
            }
        }
    }

    public static int overList(List<String> words) {
        int n = 0;
        for (String word : words) n++;
        return n;
    }
}
