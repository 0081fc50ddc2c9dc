/** Initialisers run in the order of the text, and what they leave alone is zero or null. */
public class Initialisers {
    private int a = 2;

    { a *= 3; }

    private int b = a + 1;
    private boolean unset;
    private String name;
    private int[] cells = new int[4];

    public Initialisers() {
        b *= 2;
    }
}
