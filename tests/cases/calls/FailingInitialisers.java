/** An initialiser may fail without a `throw`. The first use of its class then throws an `Error`. */
public class FailingInitialisers {
    static class Squares {
        static final int[] TABLE = new int[4];

        static {
            for (int i = 0; i <= TABLE.length; i++) TABLE[i] = i * i;
        }
    }

    static class Parsed {
        static int limit = Integer.parseInt("ten");
    }

    static class Fine {
        static int limit = Integer.parseInt("10");
    }

    /*@ behavior
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    static void pastTheEnd() {
        new Squares();
    }

    /*@ behavior
      @   assignable \everything;
      @   ensures \result == Parsed.limit;
      @   signals_only RuntimeException;
      @*/
    static int notANumber() {
        return Parsed.limit;
    }

    /*@ normal_behavior
      @   ensures \result == Fine.limit;
      @*/
    static /*@ pure @*/ int succeeds() {
        return Fine.limit;
    }
}
