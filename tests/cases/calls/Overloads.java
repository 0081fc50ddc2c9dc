/** Widening comes before boxing, and boxing before varargs. */
public class Overloads {
    static int which(int x) {
        return 1;
    }

    static int which(long x) {
        return 2;
    }

    static int which(Object x) {
        return 3;
    }

    static int which(String x) {
        return 4;
    }

    static int which(int... xs) {
        return 5;
    }

    static int ofChar(char c) {
        return which(c);
    }

    static int ofFloat(float f) {
        return which(f);
    }

    static int ofBox(Integer i) {
        return which(i);
    }

    static int ofStaticType(String s) {
        Object o = s;
        return which(o);
    }

    static int ofNone() {
        return which();
    }
}
