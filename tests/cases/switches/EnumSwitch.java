/** A switch on an enum, with and without every constant. */
public class EnumSwitch {
    public enum Light { RED, AMBER, GREEN }

    /*@ public normal_behavior
      @   {|
      @     requires light == Light.RED;
      @     ensures \result == Light.GREEN;
      @   also
      @     requires light == Light.GREEN;
      @     ensures \result == Light.AMBER;
      @   also
      @     requires light == Light.AMBER;
      @     ensures \result == Light.RED;
      @   |}
      @*/
    public static /*@ pure @*/ Light next(Light light) {
        return switch (light) {
            case RED -> Light.GREEN;
            case GREEN -> Light.AMBER;
            case AMBER -> Light.RED;
        };
    }

    /*@ public normal_behavior
      @   ensures \result == (light == Light.GREEN);
      @*/
    public static /*@ pure @*/ boolean mayGo(Light light) {
        switch (light) {
            case GREEN:
                return true;
            default:
                return false;
        }
    }
}
