/** The superclass is built first. */
public class SuperCall {
    public static class Shape {
        protected int sides;

        public Shape(int sides) {
            if (sides < 3) throw new IllegalArgumentException();
            this.sides = sides;
        }
    }

    public static class Square extends Shape {
        private int corners = sides;
        private final int length;

        public Square(int length) {
            super(4);
            this.length = length;
        }
    }
}
