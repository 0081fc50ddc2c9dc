class Stack {
  private /*@ spec_public @*/ int[] data = new int[10];
  private /*@ spec_public @*/ int top;
  /*@ public normal_behavior
    @   requires 0 <= top && top < data.length;
    @   assignable top, data[top];
    @   ensures top == \old(top) + 1;
    @   ensures data[\old(top)] == x;
    @ also
    @ public exceptional_behavior
    @   {|
    @     requires top == data.length;
    @     assignable \nothing;
    @     signals_only IllegalStateException;
    @   also
    @     requires top < 0 || top > data.length;
    @     assignable top;
    @     signals_only ArrayIndexOutOfBoundsException;
    @     signals (ArrayIndexOutOfBoundsException e) top == \java_math(\old(top) + 1);
    @   |}
    @*/
  public /*@ code_java_math @*/ void push(int x) {
    if (top == data.length) throw new IllegalStateException("full");
    data[top++] = x;
  }
}
