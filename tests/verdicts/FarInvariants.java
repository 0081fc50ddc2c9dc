// A callee may take for granted an invariant for which its callers are not asked.
public class FarInvariants {
    static class Cell {
        int n;
        //@ invariant n >= 0;

        //@ ensures \result >= 0;
        int get() { return n; }

        class View {
            //@ ensures \result >= 0; // => proved ensures
            int shown() { return get(); }
        }
    }

    static class Box {
        Cell cell = new Cell();

        //@ ensures \result >= 0;
        int inner() { return cell.n; }

        //@ ensures \result >= 0;
        int outer() { return inner(); }
    }

    //@ ensures \result >= 0; // => proved ensures
    static int untouched(Box box) { return box.outer(); }

    //@ ensures \result >= 0; // => refuted ensures
    static int throughField() { // => proved exception "It assumes"
        Box box = new Box();
        box.cell.n = -1;
        return box.outer();
    }

    //@ ensures \result >= 0; // => proved ensures "that `outer` reaches"
    static int rarely(Box box, int x) { // => proved exception "It assumes"
        if (x * x * x == 1860867 * 27) box.cell.n = -1;
        return box.outer();
    }

    interface Level { /*@ ensures \result > 0; @*/ int level(); }

    static class Tank implements Level {
        int litres = 1;
        //@ invariant litres > 0;

        public int level() { return litres; }
    }

    //@ ensures \result > 0; // => refuted ensures
    static int throughInterface() { // => proved exception "It assumes"
        Tank tank = new Tank();
        tank.litres = -7;
        Level level = tank;
        return level.level();
    }
}
