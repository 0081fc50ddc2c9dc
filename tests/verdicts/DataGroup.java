public class DataGroup {
    //@ public model int total;
    private int t; //@ in total;
    //@ private represents total = t;

    //@ assignable total; // => proved assignable
    //@ ensures total == 7; // => refuted ensures
    public void clear() { t = 0; }

    //@ assignable total; // => proved assignable
    //@ ensures total == 0; // => proved ensures
    public void zero() { t = 0; }

    //@ public model int level;
    private int steps; //@ in level;
    private int other;

    //@ ensures level == \old(level); // => undecided ensures
    public void step() { steps++; }

    //@ ensures level == \old(level); // => proved ensures
    public void elsewhere() { other++; }
}
