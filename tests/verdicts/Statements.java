public class Statements {
    //@ ghost int calls;

    //@ requires calls < 10;
    //@ assignable calls;
    //@ ensures calls == \old(calls) + 1; // => proved ensures
    void count() {
        //@ set calls = calls + 1;
    }

    //@ assignable \nothing; // => refuted assignable "calls"
    void quiet() {
        //@ set calls = 0;
    }

    static void swap(int a, int b) {
        //@ ghost int first = a;
        int t = a;
        a = b;
        b = t;
        //@ assert b == first; // => proved assert
        //@ assert a == first; // => refuted assert
    }

    static int sign(int x) {
        if (x > 0) return 1;
        if (x <= 0) return 0;
        //@ unreachable; // => proved unreachable
        return -1;
    }

    static int side(int x) {
        if (x > 0) return 1;
        if (x < 0) return -1;
        //@ unreachable; // => refuted unreachable "x = 0"
        return 0;
    }

    //@ ensures \result == a[i]; // => refuted ensures "not well defined"
    static int zero(int[] a, int i) { return 0; }

    //@ requires i >= 0;
    static int at(int[] a, int i) { return a[i]; } // => refuted exception "ArrayIndexOutOfBoundsException"

    //@ ensures \result == 1; //@ ensures \result == 2; // => proved ensures; refuted ensures
    static int nested() { return 1; }

    //@ ensures (* it is nice *); // => undecided ensures "not modelled"
    static void informal() {}

    static void block(int i) {
        //@ show i; // => note "neither checks nor uses"
        //@ refining ensures i == 5; // => warning "ignored"
        { i = 4; }
    }

    //@ ensures false;
    /*@ skipesc @*/ static void skipped() {} // => note "not checked"
}
