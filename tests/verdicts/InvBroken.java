public class InvBroken {
    public int fuel;
    //@ public invariant fuel >= 0;

    public InvBroken() { fuel = -1; } // => refuted invariant "fuel = -1"

    public void burn() { fuel = -5; } // => refuted invariant "fuel = -5"
}
