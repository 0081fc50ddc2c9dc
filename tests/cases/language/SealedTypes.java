/** A closed family of classes, told apart by patterns. */
public class SealedTypes {
    public sealed interface Shape permits Square, Line {}

    public static final class Square implements Shape {
        public short side;
    }

    public static final class Line implements Shape {}

    public static int area(Shape shape) {
        if (shape instanceof Square square) return square.side * square.side;
        if (shape instanceof Line) return 0;
        throw new IllegalStateException();
    }
}
