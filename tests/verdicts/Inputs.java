// A counter-example must mean the same when it is typed in.
public class Inputs {
    static int count;

    static class Lazy {
        static int id;
        static { count++; }
    }

    //@ ensures \result != 3; // => refuted ensures "count = 3"
    static int afterInitialiser() { return count + 0 * Lazy.id; }

    static int[] table = new int[1];

    static class Late {
        static int id;
        static { table[0]++; }
    }

    //@ requires table.length == 1;
    //@ ensures \result != 3; // => refuted ensures "table = {3}"
    static int intoAnInput() { return table[0] + 0 * Late.id; }

    static class Shape { int side; }

    static class Square extends Shape { int side; }

    //@ requires square.side == 0;
    //@ ensures \result == 0; // => refuted ensures "super.side = 1"
    static int hidden(Square square) { return ((Shape) square).side; }
}
