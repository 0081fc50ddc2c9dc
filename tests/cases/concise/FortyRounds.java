/** Forty rounds that each use the last value twice: at most 100 lines of contract. */
public class FortyRounds {
    // status: exact
    public static int stir(int h) {
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        h = h * 31 + (h >>> 3);
        return h;
    }
}
