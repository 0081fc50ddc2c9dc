import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Stack;

/** The facts leave out the protected fields of JDK classes, so they do not hold for a subclass that uses one. */
public class ProtectedFields {
    static class Versioned extends ArrayList<String> {
        /*@ protected behavior
          @   assignable \everything;
          @   ensures \result == \java_math(modCount - \old(modCount));
          @   signals_only RuntimeException;
          @*/
        protected /*@ code_java_math @*/ int changes() {
            int before = modCount;
            add("x");
            return modCount - before;
        }

        // A query changes no field.
        /*@ protected normal_behavior
          @   ensures \result == (modCount == 0 && isEmpty());
          @*/
        protected /*@ pure @*/ boolean isUnused() {
            return modCount == 0 && isEmpty();
        }
    }

    static class Pile extends Stack<String> {
        /*@ protected behavior
          @   assignable \everything;
          @   ensures \result == elementData[0] && elementData != null && elementData.length > 0;
          @   signals_only RuntimeException;
          @*/
        protected /*@ nullable @*/ String top() {
            push("x");
            return (String) elementData[0];
        }
    }

    static class Rewinding extends ByteArrayOutputStream {
        /*@ protected normal_behavior
          @   assignable count;
          @   ensures count == -1;
          @*/
        protected void rewind() {
            count = -1;
        }
    }

    /*@ behavior
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    static boolean isNegative(ByteArrayOutputStream bytes) {
        return bytes.size() < 0;
    }

    /*@ normal_behavior
      @   ensures \result >= 0;
      @*/
    static /*@ pure @*/ int plain() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(1);
        return bytes.size();
    }
}
