// A callee that writes may also have stored the new object that it returns.
public class PublishedResult {
    static class Cell { int n; }

    static class Shelf {
        Cell cell = new Cell();
        /*@ normal_behavior
          @   assignable \nothing;
          @*/
        void keep(Cell given) {}
        /*@ normal_behavior
          @   assignable \nothing;
          @*/
        void touch() {}
    }

    static class Keeper extends Shelf {
        /*@ also
          @ normal_behavior
          @   assignable cell;
          @   ensures cell == given;
          @*/
        @Override void keep(Cell given) { cell = given; }
        /*@ also
          @ normal_behavior
          @   assignable cell.n;
          @   ensures cell.n == 7;
          @*/
        @Override void touch() { cell.n = 7; }
    }

    /*@ behavior
      @   assignable \everything;
      @   ensures \fresh(\result);
      @   signals_only RuntimeException;
      @*/
    static Cell handedOver(Shelf shelf) {
        Cell made = new Cell();
        shelf.keep(made);
        return made;
    }

    /*@ behavior
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    static int changedBehindItsBack(Shelf shelf) {
        Cell made = handedOver(shelf);
        made.n = 1;
        shelf.touch();
        return made.n;
    }
}
