// A `code` case and a private one bind a single body.
class NotInherited {
    /*@ code normal_behavior ensures \result == 1; @*/
    int coded() { return 1; }

    /*@ normal_behavior ensures \result > 0;
      @ also private normal_behavior {| ensures \result == 1; |} @*/
    /*@ pure @*/ int hidden() { return 1; }

    /*@ normal_behavior requires x > 0; ensures \result > 0;
      @ also code normal_behavior assignable \nothing; ensures \result == 1; @*/
    int wider(int x) { return 1; }

    //@ ensures \result == 1; // => refuted ensures
    static int callsCoded(NotInherited it) { return it.coded(); }

    //@ ensures \result == 1; // => refuted ensures
    static int callsHidden(NotInherited it) { return it.hidden(); }

    //@ ensures it.hidden() == 1; // => refuted ensures
    static void namesHidden(NotInherited it) { }

    //@ ensures \result > 0;
    static int usesTheRest(NotInherited it) { return it.hidden(); }

    //@ ensures \result == 1; // => refuted ensures
    static int callsWider(NotInherited it) { return it.wider(2); }

    //@ ensures true; // => proved ensures "assumes the precondition"
    static void meetsOnlyTheCodeCase(NotInherited it) { it.wider(0); } // => undecided precondition

    //@ ensures \result == 1;
    static int knowsTheClass() { return new NotInherited().coded(); }
}

class Heir extends NotInherited {
    int coded() { return 2; } // => warning "inferred"

    int hidden() { return 2; } // => warning "inferred"

    int wider(int x) { return x; } // => warning "inferred"

    //@ ensures \result == 1;
    int callsSuper() { return super.coded(); }
}
