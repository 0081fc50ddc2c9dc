import java.util.Map;
import java.util.Objects;

/** Ordinary overrides leave the JDK's facts in force. */
public class HarmlessHooks {
    static final class Point {
        /*@ spec_public @*/ int x;
        /*@ spec_public @*/ String name = "";

        /*@ also
          @ public normal_behavior
          @   ensures \result == (other instanceof Point && x == ((Point) other).x
          @       && Objects.equals(name, ((Point) other).name));
          @*/
        @Override
        public /*@ pure @*/ boolean equals(/*@ nullable @*/ Object other) {
            return other instanceof Point point && x == point.x && Objects.equals(name, point.name);
        }
    }

    static final class Word {
        /*@ spec_public @*/ int comparisons;

        // It writes, but a string does not get that far.
        /*@ also
          @ public normal_behavior
          @   {|
          @     requires this == other || other == null || getClass() != other.getClass();
          @     assignable \nothing;
          @     ensures \result == (this == other);
          @   also
          @     requires this != other && other != null && getClass() == other.getClass();
          @     assignable comparisons;
          @     ensures comparisons == \java_math(\old(comparisons) + 1);
          @     ensures !\result;
          @   |}
          @*/
        @Override
        public /*@ code_java_math @*/ boolean equals(/*@ nullable @*/ Object other) {
            if (this == other) return true;
            if (other == null || getClass() != other.getClass()) return false;
            comparisons++;
            return false;
        }
    }

    static class Refusal extends RuntimeException {
        /*@ also
          @ public normal_behavior
          @   assignable \nothing;
          @*/
        @Override
        public /*@ pure @*/ String getMessage() {
            return "refused: " + super.getMessage();
        }

        /*@ also
          @ public normal_behavior
          @   ensures \result == this;
          @*/
        @Override
        public /*@ pure @*/ Throwable fillInStackTrace() {
            return this;
        }
    }

    static class Logged extends RuntimeException {
        static /*@ spec_public @*/ int made;

        /*@ also
          @ public normal_behavior
          @   assignable made;
          @   ensures made == \java_math(\old(made) + 1);
          @   ensures \result == this;
          @*/
        @Override
        public /*@ code_java_math @*/ Throwable fillInStackTrace() {
            made++;
            return this;
        }
    }

    /*@ exceptional_behavior
      @   signals_only Refusal;
      @*/
    static /*@ pure @*/ void refuse() {
        throw new Refusal();
    }

    /*@ behavior
      @   assignable \everything;
      @   ensures \result == Logged.made;
      @   signals_only RuntimeException;
      @*/
    static int logged() {
        Logged.made = 0;
        new Logged();
        return Logged.made;
    }

    /*@ behavior
      @   ensures \result == points.containsKey(name);
      @   signals_only ClassCastException;
      @*/
    static /*@ pure @*/ boolean knows(Map<String, Point> points, String name) {
        return points.containsKey(name);
    }
}
