/** Field initialisers run once, in the constructor that does not call this(...). */
public class Delegation {
    private /*@ spec_public @*/ int runs = 1;
    private /*@ spec_public @*/ int size;

    /*@ public normal_behavior
      @   ensures runs == 11;
      @   ensures size == 16;
      @*/
    public /*@ pure @*/ Delegation() {
        this(16);
        runs++;
    }

    /*@ public normal_behavior
      @   ensures runs == 10;
      @   ensures this.size == size;
      @*/
    public /*@ pure @*/ Delegation(int size) {
        this.size = size;
        runs *= 10;
    }
}
