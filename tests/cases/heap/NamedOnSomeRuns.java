/** The first part is in `first.parts[0]` only if the arrays differ, so that is no name for its `mark` elsewhere. */
public class NamedOnSomeRuns {
    static class Owner {
        /*@ nullable @*/ Part part;
        Part[] parts = new Part[1];
    }

    static final class Part {
        long mark;
    }

    /*@ normal_behavior
      @   requires first.parts.length > 0 && second.parts.length > 0;
      @   assignable first.parts[0], first.part, second.parts[0], second.part;
      @   ensures \fresh(first.parts[0]) && \fresh(first.part) && \fresh(second.parts[0])
      @       && second.parts[0].mark == 0 && second.part == second.parts[0];
      @ also
      @ exceptional_behavior
      @   {|
      @     requires first.parts.length > 0 && second.parts.length == 0;
      @     assignable first.parts[0], first.part;
      @     signals_only ArrayIndexOutOfBoundsException;
      @     signals (ArrayIndexOutOfBoundsException e) \fresh(first.parts[0])
      @         && first.part == first.parts[0];
      @   also
      @     requires first.parts.length == 0;
      @     assignable \nothing;
      @     signals_only ArrayIndexOutOfBoundsException;
      @   |}
      @*/
    static void both(Owner first, Owner second) {
        Part one = new Part();
        one.mark = System.nanoTime();
        first.parts[0] = one;
        first.part = one;
        Part other = new Part();
        second.parts[0] = other;
        second.part = other;
    }
}
