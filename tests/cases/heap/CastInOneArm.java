/** `o` need be a `Node` only where it is chosen, so no clause may cast it on the other inputs. */
public class CastInOneArm {
    static class Node {
        int value;
        /*@ nullable @*/ Node next;
    }

    // It is long enough for its branches to be merged.
    /*@ normal_behavior
      @   requires p.next != null;
      @   requires p != p.next.next || o instanceof Node;
      @   {|
      @     requires 10 == (n < m ? \java_math(n - m) : n) && p.value >= \java_math(n - 1);
      @     assignable p.next;
      @     ensures p.next == (p == \old(p.next.next) ? (Node) o : \old(p.next));
      @     ensures \result == 0;
      @   also
      @     requires 10 != (n < m ? \java_math(n - m) : n)
      @         || (p.value < \java_math(n - 1) && (!b || o instanceof Node));
      @     old int t1 = 10 == (n < m ? \java_math(n - m) : n) ? (int) \java_math(n - 1) : n;
      @     old int t2 = \java_math(t1 + (m + (t1 + m) == (t1 < p.value ? m : t1) - m ? 0 : 1));
      @     assignable \everything;
      @     ensures p.next == (10 == (n < m ? \java_math(n - m) : n) ? (b ? (Node) o : null)
      @         : (p == \old(p.next.next) ? (Node) o : \old(p.next)) == p ? (Node) o
      @         : \old((p == p.next.next ? (Node) o : p.next).next));
      @     ensures o instanceof Node
      @         ==> ((Node) o).next
      @             == (10 == (n < m ? \java_math(n - m) : n)
      @                 ? (o == p ? (b ? (Node) o : null)
      @                     : b ? (o == (p == \old(p.next.next) ? (Node) o : \old(p.next))
      @                         ? (Node) o
      @                         : \old(((Node) o).next))
      @                     : \old(((Node) o).next))
      @                 : o == p ? ((p == \old(p.next.next) ? (Node) o : \old(p.next)) == p
      @                     ? (Node) o
      @                     : \old(p.next.next))
      @                 : \old(((Node) o).next));
      @     ensures \old(p.next).next
      @         == (10 == (n < m ? \java_math(n - m) : n)
      @             ? (\old(p.next) == p ? (b ? (Node) o : null)
      @                 : b ? (p != \old(p.next.next) || o == \old(p.next) ? (Node) o
      @                     : \old(p.next.next))
      @                 : \old(p.next.next))
      @             : \old(p.next) == p ? (o == p ? (Node) o : \old(((Node) o).next))
      @             : \old(p.next.next));
      @     ensures \result == \java_math(t2 * m * (b ? t2 : 3));
      @   |}
      @ also
      @ exceptional_behavior
      @   {|
      @     requires p.next != null;
      @     requires !(o instanceof Node);
      @     {|
      @       requires p == p.next.next;
      @       assignable \nothing;
      @       signals_only ClassCastException;
      @     also
      @       requires p != p.next.next && 10 == (n < m ? \java_math(n - m) : n);
      @       requires p.value < \java_math(n - 1) && b;
      @       assignable p.next;
      @       signals_only ClassCastException;
      @       signals (ClassCastException e) p.next == \old(p.next);
      @     |}
      @   also
      @     requires p.next == null;
      @     assignable \nothing;
      @     signals_only NullPointerException;
      @   |}
      @*/
    static /*@ code_java_math @*/ int relink(Node p, Object o, int n, int m, boolean b) {
        p.next = p != p.next.next ? p.next : (Node) o;
        if (10 != (n < m ? n - m : n)) {
            p.next = p.next.next;
        } else if (p.value < --n) {
            p.next = b ? (p.next.next = (Node) o) : null;
        } else {
            return 0;
        }
        if (m + (n + m) != (n < p.value ? m : n) - m) ++n;
        return n * m * (b ? n : 3);
    }
}
