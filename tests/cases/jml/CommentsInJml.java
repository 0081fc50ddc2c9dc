/** A line comment inside JML is fine; with a space before the at sign, JML is only a comment. */
public class CommentsInJml {
    /*@ requires x > 0; // never zero
      @ // The next clause keeps the sum small.
      @ requires x < 100;
      @*/
    public static int twice(int x) {
        return x + x;
    }

    // @ requires d != 0;
    public static int inverse(int d) {
        return 1 / d;
    }
}
