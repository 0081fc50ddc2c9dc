import java.util.ArrayList;

/** A field is nullable if its object can get out, and the constructor throw, before the field is set. */
public class HalfBuilt {
    static /*@ nullable @*/ Object latest;

    static class Checked {
        String early = "set";
        /*@ nullable @*/ String late;

        /*@ normal_behavior
          @   requires n >= 0;
          @   assignable latest;
          @   ensures early == "set";
          @   ensures late == "set";
          @   ensures latest == this;
          @ also
          @ exceptional_behavior
          @   requires n < 0;
          @   assignable latest;
          @   signals_only IllegalArgumentException;
          @   signals (IllegalArgumentException e) \fresh(latest) && latest instanceof Checked
          @       && ((Checked) latest).early == "set" && ((Checked) latest).late == null;
          @*/
        Checked(int n) {
            latest = this;
            if (n < 0) throw new IllegalArgumentException();
            late = "set";
        }
    }

    static final class Below extends Checked {
        int/*@ nullable @*/[] own = {1};

        /*@ normal_behavior
          @   requires n >= 0;
          @   assignable latest;
          @   ensures early == "set" && late == "set" && \fresh(own) && own.length == 1 && own[0] == 1
          @       && latest == this;
          @ also
          @ exceptional_behavior
          @   requires n < 0;
          @   assignable latest;
          @   signals_only IllegalArgumentException;
          @   signals (IllegalArgumentException e) \fresh(latest) && latest instanceof Below
          @       && ((Below) latest).early == "set" && ((Below) latest).late == null
          @       && ((Below) latest).own == null;
          @*/
        Below(int n) {
            super(n);
        }
    }

    static final class ThroughAHelper {
        /*@ nullable @*/ String name;

        /*@ normal_behavior
          @   requires sizes.length > 0;
          @   assignable latest;
          @   ensures latest == this;
          @   ensures name == (sizes[0] > 0 ? "big" : "small");
          @ also
          @ exceptional_behavior
          @   requires sizes.length == 0;
          @   assignable latest;
          @   signals_only ArrayIndexOutOfBoundsException;
          @   signals (ArrayIndexOutOfBoundsException e) \fresh(latest)
          @       && latest instanceof ThroughAHelper && ((ThroughAHelper) latest).name == null;
          @*/
        ThroughAHelper(int[] sizes) {
            keep(this);
            name = sizes[0] > 0 ? "big" : "small";
        }

        /*@ normal_behavior
          @   assignable latest;
          @   ensures latest == o;
          @*/
        static void keep(Object o) {
            latest = o;
        }
    }

    static final class NothingCanFail {
        String name;
        ArrayList<String> log;

        /*@ normal_behavior
          @   assignable latest;
          @   ensures this.name == name;
          @   ensures \fresh(log) && log.size() == 0;
          @   ensures latest == this;
          @*/
        NothingCanFail(String name) {
            latest = this;
            this.name = name;
            log = new ArrayList<>();
        }
    }

    static final class HeldByItsPart {
        Part part;

        /*@ normal_behavior
          @   requires n >= 0;
          @   ensures \fresh(part) && part.whole == this;
          @ also
          @ exceptional_behavior
          @   requires n < 0;
          @   signals_only IllegalArgumentException;
          @*/
        /*@ pure @*/ HeldByItsPart(int n) {
            part = new Part(this, n);
        }
    }

    static final class Part {
        HeldByItsPart whole;

        /*@ normal_behavior
          @   requires n >= 0;
          @   ensures this.whole == whole;
          @ also
          @ exceptional_behavior
          @   requires n < 0;
          @   signals_only IllegalArgumentException;
          @*/
        /*@ pure @*/ Part(HeldByItsPart whole, int n) {
            this.whole = whole;
            if (n < 0) throw new IllegalArgumentException();
        }
    }

    // status: exact
    /*@ normal_behavior
      @   {|
      @     requires n < 0;
      @     assignable latest;
      @     ensures \fresh(latest) && latest instanceof Checked && ((Checked) latest).early == "set"
      @         && ((Checked) latest).late == null && \result == 1;
      @   also
      @     requires n >= 0;
      @     assignable latest;
      @     ensures \fresh(latest) && latest instanceof Checked && ((Checked) latest).early == "set"
      @         && ((Checked) latest).late == "set" && \result == 0;
      @   |}
      @*/
    static int survives(int n) {
        try {
            new Checked(n);
            return 0;
        } catch (IllegalArgumentException e) {
            return ((Checked) latest).late == null ? 1 : 2;
        }
    }
}
