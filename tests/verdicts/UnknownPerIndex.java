/** A callee's quantifier has a part that the caller cannot follow. That part may differ from one index to the next. */
public class UnknownPerIndex {
    interface Source {
        //@ ensures \result.length == 2 && (\forall int i; 0 <= i && i < 2; \fresh(\result[i]) == (i == 0));
        Object[] newAndOld();
    }

    //@ ensures \result == 5; // => undecided ensures
    static int wrong(Source source) { // => proved exception "It assumes"
        source.newAndOld();
        return 0;
    }
}
