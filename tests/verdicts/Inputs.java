// A counter-example must mean the same when it is typed in.
public class Inputs {
    static int count;

    static class Lazy {
        static int id;
        static { count++; }
    }

    //@ ensures \result != 3; // => refuted ensures "count = 3"
    static int afterInitialiser() { return count + 0 * Lazy.id; }

    static class Shape { int side; }

    static class Square extends Shape { int side; }

    //@ requires square.side == 0;
    //@ ensures \result == 0; // => refuted ensures "super.side = 1"
    static int hidden(Square square) { return ((Shape) square).side; }
}
