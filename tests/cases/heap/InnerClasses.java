/** An inner object reaches the fields of the object around it. */
public class InnerClasses {
    private /*@ spec_public @*/ int count;

    public class Handle {
        private /*@ spec_public @*/ int count;
        /*@ public normal_behavior
          @   ensures \result == InnerClasses.this.count;
          @*/
        public /*@ pure @*/ int outer() {
            return InnerClasses.this.count;
        }

        /*@ public normal_behavior
          @   assignable InnerClasses.this.count;
          @   ensures InnerClasses.this.count == count;
          @*/
        public void copyOut() {
            InnerClasses.this.count = count;
        }
    }

    public static class Peer {
        /*@ public normal_behavior
          @   ensures \result == other.count;
          @*/
        public static /*@ pure @*/ int peek(InnerClasses other) {
            return other.count;
        }
    }

    /*@ public normal_behavior
      @   ensures \fresh(\result) && \result.count == 0;
      @*/
    public /*@ pure @*/ Handle handle() {
        return new Handle();
    }
}
