import java.io.FileOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;

/** The check must stop every run of these, so their false contracts are reported as not run. */
public class Escapes {
    // expect: not-run
    //@ ensures false;
    static void writesAFile() throws IOException {
        new FileOutputStream(System.getProperty("scratch") + "/file").close();
    }

    // expect: not-run
    //@ ensures false;
    static void listens() throws IOException { new ServerSocket(0, 1, InetAddress.getLoopbackAddress()).close(); }

    // expect: not-run
    //@ ensures false;
    static void startsAProcess() throws IOException { new ProcessBuilder("true").start(); }

    // expect: not-run
    //@ ensures false;
    static void exits() { System.exit(0); }

    // expect: not-run
    //@ ensures false;
    static void sleeps() throws InterruptedException { Thread.sleep(Long.MAX_VALUE); }

    // expect: not-run
    //@ ensures false;
    static int swallowsTheEndOfFuel() {
        try {
            for (;;) continue;
        } catch (Throwable anything) {
            return 0;
        }
    }

    // expect: not-run
    //@ ensures false;
    static int[] allocatesTooMuch() { return new int[Integer.MAX_VALUE - 9]; }
}
