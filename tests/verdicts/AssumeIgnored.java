public class AssumeIgnored {
    //@ ensures \result > 0; // => proved ensures "It assumes `assume v > 0`"
    public static int pass(int v) {
        //@ assume v > 0;
        return v;
    }
}
