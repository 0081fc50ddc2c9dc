/** A constructor that stores its object in an older one, and may then throw. */
public class LeakedThis {
    public static class Registry {
        public /*@ nullable @*/ LeakedThis last;
    }

    public int size;

    /*@ public normal_behavior
      @   requires size >= 0;
      @   assignable registry.last;
      @   ensures this.size == size;
      @   ensures registry.last == this;
      @ also
      @ public exceptional_behavior
      @   requires size < 0;
      @   assignable registry.last;
      @   signals_only IllegalArgumentException;
      @   signals (IllegalArgumentException e) \fresh(registry.last) && registry.last.size == 0;
      @*/
    public LeakedThis(Registry registry, int size) {
        registry.last = this;
        if (size < 0) throw new IllegalArgumentException();
        this.size = size;
    }
}
