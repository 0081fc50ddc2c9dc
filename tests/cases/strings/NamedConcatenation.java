/** `s.concat(t)` is defined only where neither is null, so no `old` above that test holds it. */
public class NamedConcatenation {
    static int share(int n, int m, String s, boolean b) {
        if (s == null && b) return 0;
        int part = (n * 31 + m) / s.concat(" ").length();
        if (part % 2 == 0) return part + 1;
        if (part > m) return part * 3;
        return part - m;
    }
}
