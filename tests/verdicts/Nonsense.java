public class Nonsense {
    //@ ensures v > 0 ==> \nothing; // => error
    public void a(int v) {} // => undecided exception "its contract has an error"

    public int b(int v) {
        //@ assert undeclared > 0; // => error "not declared"; undecided assert
        return v;
    }
}
