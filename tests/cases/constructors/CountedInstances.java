/** A constructor that writes a static field is not pure. */
public class CountedInstances {
    private static int made;
    private final int id;

    public CountedInstances() {
        id = made++;
    }

    public static int secondId() {
        new CountedInstances();
        return new CountedInstances().id;
    }
}
