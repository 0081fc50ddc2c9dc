/** Guards that throw. */
public class Validation {
    private /*@ spec_public @*/ int percent;

    /*@ public normal_behavior
      @   requires 0 <= percent && percent <= 100;
      @   assignable this.percent;
      @   ensures this.percent == percent;
      @ also
      @ public exceptional_behavior
      @   requires percent < 0 || percent > 100;
      @   assignable \nothing;
      @   signals_only IllegalArgumentException;
      @*/
    public void set(int percent) {
        if (percent < 0 || percent > 100) throw new IllegalArgumentException("not a percentage: " + percent);
        this.percent = percent;
    }

    /*@ public exceptional_behavior
      @   signals_only UnsupportedOperationException;
      @*/
    public static /*@ pure @*/ void never() {
        throw new UnsupportedOperationException();
    }

    /*@ public normal_behavior
      @   requires s != null;
      @   ensures \result == s;
      @ also
      @ public exceptional_behavior
      @   requires s == null;
      @   signals_only NullPointerException;
      @*/
    public static /*@ pure @*/ String required(/*@ nullable @*/ String s) {
        if (s == null) throw new NullPointerException("s");
        return s;
    }
}
