/** A closed family of classes, told apart by patterns. */
public class SealedTypes {
    public sealed interface Shape permits Square, Line {}

    public static final class Square implements Shape {
        public short side;
    }

    public static final class Line implements Shape {}

    /*@ public normal_behavior
      @   {|
      @     requires shape instanceof Square;
      @     ensures \result == ((Square) shape).side * ((Square) shape).side;
      @   also
      @     requires shape instanceof Line;
      @     ensures \result == 0;
      @   |}
      @ also
      @ public exceptional_behavior
      @   requires !(shape instanceof Square) && !(shape instanceof Line);
      @   signals_only IllegalStateException;
      @*/
    public static /*@ pure @*/ int area(Shape shape) {
        if (shape instanceof Square square) return square.side * square.side;
        if (shape instanceof Line) return 0;
        throw new IllegalStateException();
    }
}
