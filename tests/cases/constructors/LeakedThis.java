/** A constructor that stores its object in an older one, and may then throw. */
public class LeakedThis {
    public static class Registry {
        public LeakedThis last;
    }

    public int size;

    public LeakedThis(Registry registry, int size) {
        registry.last = this;
        if (size < 0) throw new IllegalArgumentException();
        this.size = size;
    }
}
