interface Gauge {
    //@ ensures \result >= 0;
    /*@ pure @*/ int level();

    //@ requires n > 0;
    //@ ensures \result == 60 / n;
    /*@ pure @*/ int per(int n);
}
public class Inherited implements Gauge {
    public int level() { return -1; } // => refuted ensures "inherited"
    public int per(int n) { return 60 / n; } // => proved ensures
}
