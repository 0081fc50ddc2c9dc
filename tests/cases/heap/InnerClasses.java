/** An inner object reaches the fields of the object around it. */
public class InnerClasses {
    private int count;

    public class Handle {
        private int count;
        public int outer() {
            return InnerClasses.this.count;
        }

        public void copyOut() {
            InnerClasses.this.count = count;
        }
    }

    public static class Peer {
        public static int peek(InnerClasses other) {
            return other.count;
        }
    }

    public Handle handle() {
        return new Handle();
    }
}
