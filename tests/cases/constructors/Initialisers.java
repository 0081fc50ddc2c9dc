/** Initialisers run in the order of the text, and what they leave alone is zero or null. */
public class Initialisers {
    private /*@ spec_public @*/ int a = 2;

    { a *= 3; }

    private /*@ spec_public @*/ int b = a + 1;
    private /*@ spec_public @*/ boolean unset;
    private /*@ spec_public nullable @*/ String name;
    private /*@ spec_public @*/ int[] cells = new int[4];

    /*@ public normal_behavior
      @   ensures a == 6 && b == 14 && !unset && name == null && \fresh(cells) && cells.length == 4;
      @   ensures (\forall int k; 0 <= k && k < cells.length; cells[k] == 0);
      @*/
    public /*@ pure @*/ Initialisers() {
        b *= 2;
    }
}
