/** Field initialisers run once, in the constructor that does not call this(...). */
public class Delegation {
    private int runs = 1;
    private int size;

    public Delegation() {
        this(16);
        runs++;
    }

    public Delegation(int size) {
        this.size = size;
        runs *= 10;
    }
}
