/** A cast that only the body checks cannot stand in an invariant. */
public class CastInLoop {
    static class Shape {
        int side;
    }

    static class Square extends Shape {}

    /*@ normal_behavior
      @   {|
      @     requires shape instanceof Square && n >= 0;
      @     assignable shape.side;
      @     ensures shape.side == \java_math(\old(shape.side) + n);
      @   also
      @     requires shape instanceof Square ? n < 0 : n <= 0;
      @     assignable \nothing;
      @   |}
      @ also
      @ exceptional_behavior
      @   requires !(shape instanceof Square) && n > 0;
      @   assignable \nothing;
      @   signals_only ClassCastException;
      @*/
    static /*@ code_java_math @*/ void grow(int n, Shape shape) {
        //@ loop_invariant shape instanceof Square
        //@     ==> (i >= 0 || i == n) && i <= n
        //@         && shape.side == \java_math(\old(shape.side) + n - i);
        //@ loop_invariant !(shape instanceof Square) ==> n == i;
        //@ decreases i;
        for (int i = n; i > 0; i--) ((Square) shape).side++;
    }
}
