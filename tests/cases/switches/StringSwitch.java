/** A switch on strings compares with equals, and throws on null. */
public class StringSwitch {
    public static int code(String word) {
        switch (word) {
            case "yes": return 1;
            case "no": return 0;
            default: return -1;
        }
    }

    public static int collidingHashes(/*@ nullable @*/ String s) {
        switch (s) {
            case "Aa": return 1;
            case "BB": return 2;
            default: return 0;
        }
    }
}
