import java.io.*;
import java.util.*;

class Statements {
    int chain(int x) { if (x < 0) return -1; else if (x == 0) return 0; else { x++; } return x; }
    //= if (x Lt 0) return -1; elif (x Eq 0) return 0; else {post(x Add 1);} return x;
    void labels(int[][] m) { outer: for (int[] row : m) { for (long v : row) { if (v < 0) continue outer; if (v > 9) break outer; break; } } done: { break done; } }
    //= L0: elements (int[] row : m) [m] {L1: elements (long v : row:long) [m,row] {if (v Lt 0long) continue L0; if (v Gt 9long) break L0; break L1;}} L2: {break L2;}
    int scope(int n) { int a, b = 0, c; c = 1; for (int i = 0, j; i < n; i++, n--) { a = i; } do { int d = 0; } while (b < 0); return b; }
    //= {int a; int b = 0; int c;} c = 1; L0: for ({int i = 0; int j;}|(i Lt n)|post(i Add 1); post(n Sub 1);) [n,b,c,i] {a = i;} L1: do-while (b Lt 0) [n,b,c] {int d = 0;} return b;
    int items(List<Integer> list) { int sum = 0; for (int v : list) sum += v; return sum; }
    //= int sum = 0; L0: items (int v : list:as-Integer:unbox) [list,sum] update(sum Add v); return sum;
    int forever() { while (true) {} }
    //= L0: for (|true|) [] {}
    int attempt(Reader given) throws Exception { try (Reader r = new StringReader("s"); given) { return r.read(); } catch (IllegalStateException | ArithmeticException e) { throw e; } finally { System.gc(); } }
    //= try (Reader r = new StringReader(String)["s"]; r.close()[]) (Reader  = given; .close()[]) {return r.read()[];} catch (IllegalStateException|ArithmeticException: RuntimeException e) {throw e;} finally {?!();}
    void other(Object lock, Boolean ok) { synchronized (lock) { assert ok : 1; } }
    //= synchronized lock {assert ok:unbox : 1;}
    int assigned(boolean p) { int x; if (p && (x = 1) > 0) return x; try { x = 2; } finally { p = false; } return x; }
    //= int x; if (p And (x = 1 Gt 0)) return x; try {x = 2;} finally {p = false;} return x;
}
// ----
class Switches {
    enum Color { RED, GREEN }
    //= values(): return Color[]{RED, GREEN};
    int classic(Character c) { switch (c) { case 'a': case 'b': int n = 1; case 99: n = 2; return n; default: break; } return 0; }
    //= L0: switch c:unbox {<97char<'a'>,98char<'b'>> int n = 1; <99char> n = 2; return n; <default> break L0;} return 0;
    void arrows(Color c, int x) { switch (c) { case RED -> x++; case GREEN -> { return; } } }
    //= L0: switch c {<RED> post(x Add 1); break L0; <GREEN> {return;}}
    int allReturn(String s) { switch (s) { case "a", "b" -> { return 1; } default -> throw new Error(); } }
    //= L0: switch s {<"a","b"> {return 1;} <default> throw new Error()[];}
    long targeted(int x) { return switch (x) { case 1 -> 'a'; case 2 -> { if (x > 0) yield 1L; yield -x; } default -> 3; }; }
    //= return (L0: switch! x {<1> yield L0 97long<'a'>; <2> {if (x Gt 0) yield L0 1long<1L>; yield L0 Neg(x):long;} <default> yield L0 3long;});
    double standalone(int x) { return 1 + switch (x) { case 1: yield 1; default: yield 2.0; }; }
    //= return (1.0double Add (L0: switch! x {<1> yield L0 1.0double; <default> yield L0 2.0double<2.0>;}));
    int assignedInArms(int x) { int y; switch (x) { case 1: y = 1; break; default: y = 2; } return y; }
    //= int y; L0: switch x {<1> y = 1; break L0; <default> y = 2;} return y;
}
// ----
class Patterns {
    sealed interface Shape {}
    record Dot() implements Shape {}
    record Pair<T>(T left, int right) implements Shape {}
    //= Pair(Object, int): this.left = left; this.right = right;
    //= left(): return this.left;
    //= right(): return this.right;
    String s;
    int flow(Object o) { if (!(o instanceof String s) || s.isEmpty()) return this.s.length(); return s.length(); }
    //= if (Not((o is String s)) Or s.isEmpty()[]) return this.s.length()[]; return s.length()[];
    int fieldElsewhere(Object o) { return o instanceof Integer s && s > 0 ? s : s.length(); }
    //= return (((o is Integer s) And (s:unbox Gt 0)) ? s:unbox : this.s.length()[]);
    int afterLoop(Object o) { while (!(o instanceof Integer i)) o = 1; return i; }
    //= L0: for (|Not((o is Integer i))|) [o] o = 1:box-Integer; return i:unbox;
    int nested(Pair<String> p) { return p instanceof Pair<String>(var left, int right) ? left.length() + right : 0; }
    //= return ((p is Pair(String left*, int right*)) ? (left.length()[] Add right) : 0);
    int cases(Shape shape) { return switch (shape) { case Pair(String t, int n) when n > 0 -> n; case Dot d -> 0; case null, default -> -1; }; }
    //= return (L0: switch! shape {<Pair(String t, int n*) when (n Gt 0)> yield L0 n; <Dot d> yield L0 0; <nulldefault> yield L0 -1;});
}
