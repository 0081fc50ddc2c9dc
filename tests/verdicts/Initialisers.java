public class Initialisers {
    //@ requires parts > 0;
    static /*@ pure @*/ int share(int parts) { return 100 / parts; }

    static int good = share(4); // => proved precondition "initialised"
    static int bad = share(-4); // => refuted precondition "parts = -4"

    static class Squares {
        static int[] table = new int[4];

        static {
            //@ loop_invariant 0 <= i && i <= 4; // => proved loop_invariant
            for (int i = 0; i < 4; i++) table[i] = i * i;
            //@ assert table[3] == 9; // => proved assert
            //@ assert table[2] == 2; // => refuted assert
        }
    }

    enum Coin {
        PENNY(1), // => proved precondition
        DEBT(-1); // => refuted precondition "value = -1"

        //@ requires value > 0;
        Coin(int value) {}
    }

    static class Limit { static int most = 5; }

    static class Copy {
        static int most = Limit.most;
        //@ static invariant most == 5; // => undecided invariant "initialised first"
    }
}
