public class AssumeIgnored {
    //@ ensures \result > 0; // => proved ensures "It assumes `assume v > 0`"
    public static int pass(int v) {
        //@ assume v > 0;
        return v;
    }

    //@ ensures \result > 0; // => proved ensures "It assumes"
    public static int blocked(int v) {
        //@ assume v > 0 && v < 0; // => warning "no run that was tried"
        return v;
    }
}
