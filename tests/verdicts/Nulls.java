public class Nulls {
    static String title; // => note "starts as null"
    String name;
    /*@ nullable @*/ String nickname;

    Nulls() {} // => refuted null "`name` is left null"

    Nulls(String name) { this.name = name; }

    void forget() { nickname = null; }

    void rename() { name = nickname; } // => refuted null "stored in `name`"

    String shown() { return nickname; } // => refuted null "returned"

    //@ requires words.length > 0;
    static int first(String[] words) { return words[0].length(); } // => proved exception "no element of `words`"

    //@ ensures \result >= 0;
    static int widest(int[][] rows) { // => proved exception "no element of `rows`"
        int most = 0;
        for (int[] row : rows) most = Math.max(most, row.length);
        return most;
    }

    //@ requires words != null && words.length > 0;
    static int marked(/*@ nullable @*/ String[] words) { return words[0].length(); } // => refuted exception "{null}"

    //@ ensures \result >= 0;
    static int unfilled() { return (new String[1])[0].length(); } // => refuted exception

    //@ requires words.size() > 0;
    static int listed(java.util.List<String> words) { return words.get(0).length(); } // => undecided exception

    static class Pile {
        Object[] items = new Object[4];
        int size;
        //@ invariant 0 <= size && size <= items.length;

        //@ requires size > 0;
        Object top() { return items[size - 1]; } // => proved null "no element of `items`"; proved exception; proved invariant
    }

    static void local(boolean b) { /*@ non_null @*/ String s = b ? null : ""; } // => refuted null "stored in `s`"

    //@ requires 0 <= n && n < 5;
    static boolean passed(int n) { return "abc".contains(n == 3 ? null : "a"); } // => refuted exception "n = 3"

    String safe() { return nickname == null ? "none" : nickname; }
}
