public class CalleePre {
    //@ requires d > 0;
    //@ ensures \result == 100 / d; // => proved ensures
    public static /*@ pure @*/ int share(int d) { return 100 / d; }

    public static int use() { return share(-4); } // => refuted precondition "d = -4"
}
