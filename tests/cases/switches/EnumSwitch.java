/** A switch on an enum, with and without every constant. */
public class EnumSwitch {
    public enum Light { RED, AMBER, GREEN }

    public static Light next(Light light) {
        return switch (light) {
            case RED -> Light.GREEN;
            case GREEN -> Light.AMBER;
            case AMBER -> Light.RED;
        };
    }

    public static boolean mayGo(Light light) {
        switch (light) {
            case GREEN:
                return true;
            default:
                return false;
        }
    }
}
