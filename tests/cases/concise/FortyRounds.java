/** Forty rounds that each use the last value twice: at most 100 lines of contract. */
public class FortyRounds {
    // status: exact
    /*@ public normal_behavior
      @   old int h1 = \java_math(h * 31 + (h >>> 3));
      @   old int h2 = \java_math(h1 * 31 + (h1 >>> 3));
      @   old int h3 = \java_math(h2 * 31 + (h2 >>> 3));
      @   old int h4 = \java_math(h3 * 31 + (h3 >>> 3));
      @   old int h5 = \java_math(h4 * 31 + (h4 >>> 3));
      @   old int h6 = \java_math(h5 * 31 + (h5 >>> 3));
      @   old int h7 = \java_math(h6 * 31 + (h6 >>> 3));
      @   old int h8 = \java_math(h7 * 31 + (h7 >>> 3));
      @   old int h9 = \java_math(h8 * 31 + (h8 >>> 3));
      @   old int h10 = \java_math(h9 * 31 + (h9 >>> 3));
      @   old int h11 = \java_math(h10 * 31 + (h10 >>> 3));
      @   old int h12 = \java_math(h11 * 31 + (h11 >>> 3));
      @   old int h13 = \java_math(h12 * 31 + (h12 >>> 3));
      @   old int h14 = \java_math(h13 * 31 + (h13 >>> 3));
      @   old int h15 = \java_math(h14 * 31 + (h14 >>> 3));
      @   old int h16 = \java_math(h15 * 31 + (h15 >>> 3));
      @   old int h17 = \java_math(h16 * 31 + (h16 >>> 3));
      @   old int h18 = \java_math(h17 * 31 + (h17 >>> 3));
      @   old int h19 = \java_math(h18 * 31 + (h18 >>> 3));
      @   old int h20 = \java_math(h19 * 31 + (h19 >>> 3));
      @   old int h21 = \java_math(h20 * 31 + (h20 >>> 3));
      @   old int h22 = \java_math(h21 * 31 + (h21 >>> 3));
      @   old int h23 = \java_math(h22 * 31 + (h22 >>> 3));
      @   old int h24 = \java_math(h23 * 31 + (h23 >>> 3));
      @   old int h25 = \java_math(h24 * 31 + (h24 >>> 3));
      @   old int h26 = \java_math(h25 * 31 + (h25 >>> 3));
      @   old int h27 = \java_math(h26 * 31 + (h26 >>> 3));
      @   old int h28 = \java_math(h27 * 31 + (h27 >>> 3));
      @   old int h29 = \java_math(h28 * 31 + (h28 >>> 3));
      @   old int h30 = \java_math(h29 * 31 + (h29 >>> 3));
      @   old int h31 = \java_math(h30 * 31 + (h30 >>> 3));
      @   old int h32 = \java_math(h31 * 31 + (h31 >>> 3));
      @   old int h33 = \java_math(h32 * 31 + (h32 >>> 3));
      @   old int h34 = \java_math(h33 * 31 + (h33 >>> 3));
      @   old int h35 = \java_math(h34 * 31 + (h34 >>> 3));
      @   old int h36 = \java_math(h35 * 31 + (h35 >>> 3));
      @   old int h37 = \java_math(h36 * 31 + (h36 >>> 3));
      @   old int h38 = \java_math(h37 * 31 + (h37 >>> 3));
      @   old int h39 = \java_math(h38 * 31 + (h38 >>> 3));
      @   ensures \result == \java_math(h39 * 31 + (h39 >>> 3));
      @*/
    public static /*@ pure code_java_math @*/ int stir(int h) {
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
