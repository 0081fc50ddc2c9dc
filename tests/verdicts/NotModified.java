public class NotModified {
    public int x;
    //@ ensures \not_modified(x); // => refuted ensures
    public void flip() { x = x == 0 ? 1 : 0; }
}
