// A `set` statement writes a ghost field, so the frame names that field.
public class GhostWrites {
    //@@ public ghost int calls;
    //@@ public static ghost int made;
    //@@ public ghost int[] log;
    //@@ public ghost int state;
    //@@ private ghost int kept;

    /*@ public normal_behavior
      @   assignable made;
      @*/
    public GhostWrites() {
        //@@ set calls = 0;
        //@@ set made++;
    }

    /*@ public normal_behavior
      @   assignable calls;
      @*/
    public void reset() {
        //@@ set calls = 0;
    }

    // expect: unreadable
    //@@ requires calls < 100;
    //@@ assignable calls;
    //@@ ensures calls == \old(calls) + 1;
    /*@ also
      @ public normal_behavior
      @   requires calls < 100;
      @   assignable calls;
      @*/
    public void note() {
        //@@ set calls = calls + 1;
    }

    /*@ public normal_behavior
      @   assignable calls;
      @   ensures \result == x;
      @*/
    public int throughCallee(int x) {
        reset();
        return x;
    }

    /*@ public normal_behavior
      @   assignable other.state;
      @*/
    public static void ofAnother(GhostWrites other) {
        //@@ set other.state += 2;
    }

    /*@ public normal_behavior
      @   assignable \everything;
      @*/
    public static void ofPerhapsNone(/*@@ nullable @*/ GhostWrites other) {
        //@@ set other.calls = 0;
    }

    /*@ public normal_behavior
      @   assignable log[*];
      @*/
    public void element(int i) {
        //@@ set log[i] = 1;
    }

    /*@ public normal_behavior
      @   assignable calls;
      @   ensures \result == (n >= 0 ? n : 0);
      @*/
    public int inLoop(int n) {
        int i = 0;
        //@ loop_invariant i >= 0 && (i <= n || i == 0);
        //@ decreases n - i;
        while (i < n) {
            i++;
            //@@ set calls = i;
        }
        return i;
    }

    /*@ public normal_behavior
      @   {|
      @     requires n == 0;
      @     assignable calls;
      @   also
      @     requires n == 1;
      @     assignable \nothing;
      @   also
      @     requires n != 0 && n != 1;
      @     assignable made;
      @   |}
      @*/
    public void inSwitch(int n) {
        switch (n) {
            case 0:
                //@@ set calls = 0;
            case 1:
                break;
            default:
                //@@ set made = 0;
        }
    }

    /*@ public normal_behavior
      @   ensures \result == x;
      @*/
    public /*@ pure @*/ int onlyLocal(int x) {
        //@@ ghost int calls = 0;
        //@@ set calls = x;
        return x;
    }

    /*@ public normal_behavior
      @   assignable calls;
      @*/
    public void afterLocal() {
        {
            //@@ ghost int calls = 0;
        }
        //@@ set calls = 1;
    }

    /*@ private normal_behavior
      @   assignable kept;
      @*/
    public void hidden() {
        //@@ set kept = 1;
    }

    //@@ assignable \nothing;
    /*@ also
      @ public normal_behavior
      @   assignable calls;
      @*/
    public void denied() {
        //@@ set calls = 1;
    }
}
