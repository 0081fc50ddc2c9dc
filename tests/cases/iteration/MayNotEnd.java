/** Where termination is not shown, the contract allows for that. */
public class MayNotEnd {
    public int untouched;
    public /*@ nullable @*/ MayNotEnd next;

    /*@ public normal_behavior
      @   {|
      @     requires n != 1;
      @     assignable \nothing;
      @     ensures \result == 1;
      @     diverges true;
      @   also
      @     requires n == 1;
      @     assignable \nothing;
      @     ensures \result == n;
      @   |}
      @*/
    public /*@ code_java_math @*/ int collatz(int n) {
        while (n != 1) n = n % 2 == 0 ? n / 2 : 3 * n + 1;
        return n;
    }

    /*@ public normal_behavior
      @   {|
      @     requires n >= 0;
      @     assignable \nothing;
      @     diverges true;
      @   also
      @     requires n < 0;
      @     assignable \nothing;
      @     ensures \result == 0;
      @   |}
      @*/
    public static /*@ code_java_math @*/ int upToAndIncluding(byte n) {
        int steps = 0;
        //@ loop_invariant n >= 0 ==> i <= n + 1;
        for (byte i = 0; i <= n; i++) steps++;
        return steps;
    }

    /*@ public normal_behavior
      @   {|
      @     requires next != null;
      @     assignable \nothing;
      @     ensures \result.next == null;
      @     diverges true;
      @   also
      @     requires next == null;
      @     assignable \nothing;
      @     ensures \result == this;
      @   |}
      @*/
    public MayNotEnd last() {
        MayNotEnd node = this;
        while (node.next != null) node = node.next;
        return node;
    }
}
