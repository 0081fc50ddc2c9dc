/** The object of an assignment is chosen before its right side runs. */
public class TargetFirst {
    public int value;

    /*@ public normal_behavior
      @   assignable a.value;
      @   ensures a.value == \old(b.value) / 2;
      @*/
    public static void assign(TargetFirst a, TargetFirst b) {
        a.value = (a = b).value / 2;
    }

    /*@ public normal_behavior
      @   {|
      @     requires first;
      @     assignable a.value;
      @     ensures a.value == 0;
      @   also
      @     requires !first;
      @     assignable b.value;
      @     ensures b.value == 0;
      @   |}
      @*/
    public static void choose(boolean first, TargetFirst a, TargetFirst b) {
        (first ? a : b).value = 0;
    }
}
