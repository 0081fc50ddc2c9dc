/** Several labels for one arm. */
public class SharedLabels {
    // status: exact
    public static int days(int month, boolean leap) {
        switch (month) {
            case 4:
            case 6:
            case 9:
            case 11: return 30;
            case 2: return leap ? 29 : 28;
            default: return 31;
        }
    }

    // status: exact
    public static boolean isVowel(char c) {
        switch (c) {
            case 'a', 'e', 'i', 'o', 'u': return true;
            default: return false;
        }
    }
}
