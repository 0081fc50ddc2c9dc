/** The object of an assignment is chosen before its right side runs. */
public class TargetFirst {
    public int value;

    public static void assign(TargetFirst a, TargetFirst b) {
        a.value = (a = b).value / 2;
    }

    public static void choose(boolean first, TargetFirst a, TargetFirst b) {
        (first ? a : b).value = 0;
    }
}
