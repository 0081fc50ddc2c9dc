/** A hex digit decoder: at most 18 lines of contract. */
public class HexDigit {
    // status: exact
    public static int decode(char c) {
        if (c >= '0' && c <= '9') return c - '0';
        if (c >= 'a' && c <= 'f') return c - 'a' + 10;
        if (c >= 'A' && c <= 'F') return c - 'A' + 10;
        return -1;
    }
}
