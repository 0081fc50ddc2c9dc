/** Each test of a ladder implies those before it. */
public class ImpliedClauses {
    // status: exact
    public static char grade(int score) {
        if (score >= 90) return 'A';
        else if (score >= 80) return 'B';
        else if (score >= 70) return 'C';
        else return 'F';
    }

    // status: exact
    public static int repeated(int x) {
        if (x > 0) {
            if (x > 5) {
                if (x > 0) return 2;
            }
            return 1;
        }
        return 0;
    }
}
