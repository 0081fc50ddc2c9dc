class GhostUpdates {
    //@ ghost byte small;
    int calls;

    //@ requires small == 127;
    //@ ensures small == -128;
    void narrows() {
        //@ set small += 1;
    }

    //@ requires small == 3;
    //@ ensures small == 3; // => refuted ensures
    void steps() {
        //@ set small++;
    }

    void ofEachKind() {
        //@ ghost char c = 'a';
        //@ ghost int n = 7;
        //@ ghost \bigint big = 1;
        //@ ghost boolean b = true;
        //@ set ++c;
        //@ set n -= 2L;
        //@ set big += Integer.MAX_VALUE;
        //@ set b &= n == 5;
        //@ assert c == 'b' && b && big > Integer.MAX_VALUE;
    }

    //@ model static pure byte next(byte b) { b += 1; return b; }
    //@ model static pure \bigint after(\bigint n) { n++; return n; }

    //@ ensures next((byte) 1) == 2 && after(Integer.MAX_VALUE) > 0;
    void inModelMethods() { }

    //@ ensures calls == \old(calls); // => undecided ensures
    void initialiserWrites() {
        //@ ghost int before = calls++; // => note "cannot read"
    }

    void initialiserWritesALocal() {
        //@ ghost int count = 0;
        //@ ghost int before = count++; // => note "cannot read"
        //@ assert count == 0; // => undecided assert
    }

    void beforeElseIf(int x) {
        if (x > 0) x = 1;
        else //@ assert x < 0; // => refuted assert "x = 0"
            if (x < 0) x = 2;
    }
}
