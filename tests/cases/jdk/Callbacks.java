/** The JDK calls back methods of the user's, which may write. */
public class Callbacks {
    public static int calls;

    public static class Noisy {
        @Override
        public String toString() {
            calls++;
            return "noisy";
        }
    }

    public static int concatenated(Noisy noisy) {
        calls = 0;
        String text = "" + noisy;
        return calls;
    }

    public static int printed(Object o) {
        calls = 0;
        System.out.println(o);
        return calls;
    }

    public static int appended(Noisy noisy) {
        calls = 0;
        new StringBuilder().append(noisy);
        return calls;
    }
}
