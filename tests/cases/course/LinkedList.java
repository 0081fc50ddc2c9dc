class LinkedList {
    static class Node { /*@ spec_public @*/ int value; /*@ spec_public nullable @*/ Node next; 
        /*@ normal_behavior
          @   ensures value == v;
          @   ensures next == null;
          @*/
        /*@ pure @*/ Node(int v) { value = v; } }
    private /*@ spec_public nullable @*/ Node head;
    private /*@ spec_public @*/ int size;
    /*@ public normal_behavior
      @   {|
      @     requires head == null;
      @     assignable head, size;
      @     ensures \fresh(head) && head.value == v && head.next == null;
      @     ensures size == \java_math(\old(size) + 1);
      @   also
      @     requires head != null;
      @     {|
      @       requires head.next != null;
      @       assignable \everything;
      @       ensures size == \java_math(\old(size) + 1);
      @       diverges true;
      @     also
      @       requires head.next == null;
      @       assignable head.next, size;
      @       ensures \fresh(head.next) && head.next.value == v && head.next.next == null;
      @       ensures size == \java_math(\old(size) + 1);
      @     |}
      @   |}
      @*/
    public /*@ code_java_math @*/ void append(int v) {
        Node n = new Node(v);
        if (head == null) head = n;
        else {
            Node cur = head;
            while (cur.next != null) cur = cur.next;
            cur.next = n;
        }
        size++;
    }
}
