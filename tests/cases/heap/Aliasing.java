/** Two references may be one object. */
public class Aliasing {
    public int value;

    // status: exact
    public static void setBoth(Aliasing a, Aliasing b) {
        a.value = 1;
        b.value = 2;
    }

    // status: exact
    public static int readBack(Aliasing a, Aliasing b) {
        a.value = 1;
        b.value = 2;
        return a.value;
    }

    // status: exact
    public void takeFrom(Aliasing other) {
        value += other.value;
        other.value = 0;
    }
}
