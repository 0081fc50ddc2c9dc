/** Nested ifs that fold into one boolean: at most 5 lines of contract. */
public class LeapYear {
    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (year % 4 == 0 && (year % 100 != 0 || year % 400 == 0));
      @*/
    public static /*@ pure @*/ boolean isLeap(int year) {
        if (year % 4 == 0) {
            if (year % 100 == 0) {
                if (year % 400 == 0) {
                    return true;
                }
                return false;
            }
            return true;
        }
        return false;
    }
}
