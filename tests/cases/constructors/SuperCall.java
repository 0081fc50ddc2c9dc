/** The superclass is built first. */
public class SuperCall {
    public static class Shape {
        protected /*@ spec_public @*/ int sides;

        /*@ public normal_behavior
          @   requires sides >= 3;
          @   ensures this.sides == sides;
          @ also
          @ public exceptional_behavior
          @   requires sides < 3;
          @   signals_only IllegalArgumentException;
          @*/
        public /*@ pure @*/ Shape(int sides) {
            if (sides < 3) throw new IllegalArgumentException();
            this.sides = sides;
        }
    }

    public static class Square extends Shape {
        private /*@ spec_public @*/ int corners = sides;
        private final /*@ spec_public @*/ int length;

        /*@ public normal_behavior
          @   ensures sides == 4;
          @   ensures corners == 4;
          @   ensures this.length == length;
          @*/
        public /*@ pure @*/ Square(int length) {
            super(4);
            this.length = length;
        }
    }
}
