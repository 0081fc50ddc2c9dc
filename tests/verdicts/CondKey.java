public class CondKey {
    //+OPENJML@ requires v > 0;
    //+OPENJML@ ensures \result == 1; // => refuted ensures "v = 1"
    public static int one(int v) { return 2; }

    //-RAC@ ensures \result == 1; // => refuted ensures
    public static int uno(int v) { return 2; }
}
