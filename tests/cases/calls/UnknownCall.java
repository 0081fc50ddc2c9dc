import java.io.IOException;
import java.io.Reader;

/** Nothing is known of the call, so its answer cannot select a case. */
public class UnknownCall {
    // status: partial
    /*@ public behavior
      @   assignable \everything;
      @   ensures \result == 1 || \result == 0;
      @   signals_only IOException, RuntimeException;
      @*/
    public static int poll(Reader in) throws IOException {
        if (in.ready()) return 1;
        return 0;
    }
}
