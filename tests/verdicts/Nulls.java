public class Nulls {
    static String title; // => note "starts as null"
    String name;
    /*@ nullable @*/ String nickname;

    Nulls() {} // => refuted null "`name` is left null"

    Nulls(String name) { this.name = name; }

    void forget() { nickname = null; }

    void rename() { name = nickname; } // => refuted null "stored in `name`"

    String shown() { return nickname; } // => refuted null "returned"

    String safe() { return nickname == null ? "none" : nickname; }
}
