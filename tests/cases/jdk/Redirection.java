import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;

/** `System.out`, `err` and `in` are declared final, but they change. */
public class Redirection {
    /*@ behavior
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    static boolean isKept(PrintStream stream) {
        PrintStream before = System.out;
        System.setOut(stream);
        boolean isSame = before == System.out;
        System.setOut(before);
        return isSame;
    }

    /*@ behavior
      @   assignable \everything;
      @   ensures \result == \old(System.in);
      @   signals_only RuntimeException;
      @*/
    static InputStream before(Runnable task) {
        InputStream before = System.in;
        task.run();
        return before;
    }

    // `System.out` may write into `captured`.
    /*@ behavior
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    static void greet(ByteArrayOutputStream captured) {
        System.out.println("hello");
    }
}
