/** A compound assignment casts back to the type of its variable. */
public class CompoundNarrowing {
    // status: exact
    public static byte add(byte b) {
        b += 200;
        return b;
    }

    // status: exact
    public static short scale(short s, int k) {
        s *= k;
        return s;
    }

    // status: exact
    public static int addLong(int i, long l) {
        i += l;
        return i;
    }

    // status: exact
    public static byte shift(byte b) {
        b >>>= 1;
        return b;
    }

    // status: exact
    public static char before(char c) {
        c--;
        return c;
    }
}
