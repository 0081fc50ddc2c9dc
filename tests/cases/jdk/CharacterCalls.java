/** Facts about Character, whose digits and letters are not only those of ASCII. */
public class CharacterCalls {
    public static int kind(char c) {
        if (Character.isDigit(c)) return 1;
        return Character.isLetter(c) ? 2 : 0;
    }

    public static boolean isForeignDigit(char c) {
        return Character.isDigit(c) && c > '9';
    }

    public static boolean sameLetter(char a, char b) {
        return Character.toLowerCase(a) == Character.toLowerCase(b);
    }
}
