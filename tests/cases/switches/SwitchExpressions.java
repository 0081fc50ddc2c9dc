/** Arrow arms and yield. */
public class SwitchExpressions {
    public static int legs(int kind) {
        return switch (kind) {
            case 0, 1 -> 2;
            case 2 -> 4;
            default -> {
                int pairs = kind % 5;
                yield pairs * 2;
            }
        };
    }

    public static int colons(char c) {
        return switch (c) {
            case 'a':
            case 'b':
                yield 1;
            default:
                yield 0;
        };
    }

    public static int statement(int k) {
        int r = 0;
        switch (k) {
            case 1 -> r = 5;
            case 2 -> throw new IllegalArgumentException();
            default -> r--;
        }
        return r;
    }
}
