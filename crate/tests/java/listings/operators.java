class Operators {
    static final int MAX = 10;
    static final String NAME = "n" + MAX;
    int f;
    long promote(byte b, char c, long n, float x) { return (long) (b + c + n * x); }
    //= return (b:int Add c:int:float Add (n:float Mul x)):long;
    int shift(byte b, long n) { return b << n >>> 33; }
    //= return (b:int Shl n Ushr 33);
    boolean bits(boolean p, Boolean q, int i, long n) { return p ^ q & (i | n) == 0; }
    //= return (p BitXor (q:unbox BitAnd ((i:long BitOr n) Eq 0long)));
    boolean boxes(Integer a, Integer b, long n) { return a == b || a == n || a < b; }
    //= return (a Eq b Or (a:unbox:long Eq n) Or (a:unbox Lt b:unbox));
    int unary(char c, Short s) { return -c + +s + ~s; }
    //= return (Neg(c:int) Add s:unbox:int Add Complement(s:unbox:int));
    void compound(byte b, Character c, Integer i, String s, Object o) { b += 200; b >>>= 1L; c++; i *= 2; s += 'x'; o += s; }
    //= update(b:int Add 200):byte; update(b:int Ushr 1long<1L>):byte; post(c:unbox:int Add 1):char:box-Character; update(i:unbox Mul 2):box-Integer; update(s:text Concat "x"); update(o:text Concat s:text);
    int steps(int a, int[] xs) { return -a++ + (int) xs[a]-- - --f; }
    //= return (Neg(post(a Add 1)) Add post(xs[a] Sub 1) Sub update(this.f Sub 1));
    int signAfterName(int a, int b) { return a / (MAX) - b + (a) + (this.f) - (Operators.MAX) - 1; }
    //= return (a Div 10<MAX> Sub b Add a Add this.f Sub 10<MAX> Sub 1);
    String concat(int i, char c, char[] cs) { return i + c + "" + 1 + 2.5 + c + cs + null; }
    //= return (i Add c:int:text Concat "":text Concat "1":text Concat "2.5":text Concat c:text:text Concat cs:text:text Concat null:text);
    int casts(Object o, Integer i, double d) { return (int) o + (int) (long) i + (char) d + ((int[]) o).length; }
    //= return (o:check-Integer:unbox Add i:unbox:long:int Add d:char:int Add o:check-int[].length);
    Object boxing(int i) { Byte b = 1; Character c = 65; Number n = i; return (Object) 'c'; }
    //= Byte b = 1byte:box-Byte; Character c = 65char:box-Character; Number n = i:box-Integer; return 99char<'c'>:box-Character;
    Object upcast(String s) { return (CharSequence) s; }
    //= return s;
}
// ----
class Constants {
//= Constants(): this.own = 3;
    static final int MAX = 10;
    static final byte SMALL = MAX;
    final int own = 3;
    int spellings() { return f(MAX, -1, -0x80, 0xFFFFFFFF, 1_000, 017, 0b11, 'a', -2147483648, SMALL, own); }
    //= return this.f(int[])[int[]{10<MAX>, -1, -128<-0x80>, -1<0xFFFFFFFF>, 1000<1_000>, 15<017>, 3<0b11>, 97<'a'>, -2147483648, 10<SMALL>, 3}];
    int folded() { return f(1 << 4, MAX - 1, -MAX, 1 << 33, -1 >>> 28, (byte) 200, 7 / -2, -7 % 2, 'a' + 1, MAX > 5 ? 1 : 2); }
    //= return this.f(int[])[int[]{16, 9, -10, 2, 15, -56, -3, -1, 98, 1}];
    int edges() { return f(Integer.MIN_VALUE / -1, Integer.MAX_VALUE + 1, (int) 1e10, (int) Double.NaN, (char) -1.5, 1 / 0); }
    //= return this.f(int[])[int[]{-2147483648, -2147483648, 2147483647, 0, 65535, (1 Div 0)}];
    int f(int... all) { return 0; }
    //= return 0;
    double[] reals() { return new double[] {0.1f, 1e-9, .5, 0x1.8p1, 0x1p-1074, 0x1.fffffep127f, 1 / 2, 1 / 0.0, 0.1f + 0.2f, 16777217 * 1f}; }
    //= return double[]{0.10000000149011612double, 1e-9double<1e-9>, 0.5double<.5>, 3.0double<0x1.8p1>, 5e-324double<0x1p-1074>, 3.4028234663852886e38double, 0.0double, infdouble, 0.30000001192092896double, 16777216.0double};
    long[] longs() { return new long[] {1L << 63, -9223372036854775808L, 0xFFFFFFFFL, -1L >>> 1, MAX}; }
    //= return long[]{-9223372036854775808long, -9223372036854775808long, 4294967295long<0xFFFFFFFFL>, 9223372036854775807long, 10long<MAX>};
    String text() { return "a" + 1 + 'b' + true + 1.5f + (char) 67 + 10L; }
    //= return "a1btrue1.5C10";
    String longDigits() { return "a" + 1e23; }
    //= return ?String(("a" Concat 1e23double<1e23>:text));
    boolean interned() { return "ab" == "a" + "b"; }
    //= return true;
    boolean notConstant() { return (Object) "a" + "b" == "ab"; }
    //= return ("a" Concat "b" Eq "ab");
    String escapes() { return "\t\0\101\400\s\u0041\\u0041\""; }
    //= return "\t\0A 0 A\\u0041\"";
    String block() {
        return """
            one  
              "two" \
            three\s
          """;
    }
    //= return "  one\n    \"two\"   three \n";
    int finalLocal(int x) { final int k = 4; int j = 4; switch (x) { case k: return k * 2; } return j * 2; }
    //= int k = 4; int j = 4; L0: switch x {<4> return 8;} return (j Mul 2);
}
// ----
class Conditionals {
    long numeric(boolean c, int i, long n) { return c ? i : n; }
    //= return (c ? i:long : n);
    String narrow(boolean c, char x, int i, byte b, short s) { return "" + (c ? x : 0) + (c ? x : i) + (c ? b : s) + (c ? b : 300); }
    //= return ("" Concat (c ? x : 0char):text:text Concat (c ? x:int : i):text:text Concat (c ? b:short : s):text:text Concat (c ? b:int : 300):text);
    Integer unboxes(boolean c, Integer i) { return c ? 1 : i; }
    //= return (c ? 1 : i:unbox):box-Integer;
    Integer staysBoxed(boolean c, Integer i, Integer j) { return c ? i : j; }
    //= return (c ? i : j);
    Object promotesBoxes(boolean c, Integer i, Double d) { return c ? i : d; }
    //= return (c ? i:unbox:double : d:unbox):box-Double;
    Integer nestedNull(boolean c, boolean d) { return c ? 1 : d ? 2 : null; }
    //= return (c ? 1 : (d ? 2:box-Integer : null):unbox):box-Integer;
    Object mixed(boolean c, boolean d) { return c ? 1 : d ? 2.0 : "s"; }
    //= return ?Object((c ? ?(1) : ?!((d ? 2.0double<2.0>:box-Double : "s"))));
    int chain(int x) { return x < 0 ? -1 : x == 0 ? 0 : x < 10 ? 1 : 2; }
    //= return ((x Lt 0) ? -1 : (x Eq 0) ? 0 : (x Lt 10) ? 1 : 2);
    int common(boolean c, StringBuilder b) { return (c ? "s" : b).hashCode(); }
    //= return (c ? "s" : b).hashCode()[];
    <T> T id(T t) { return t; }
    //= return t;
    Integer inferred(boolean c, Integer i) { return c ? 1 : id(i); }
    //= return ?Integer((c ? ?(1) : ?!(this.id(Object)[i]:as-Integer)));
}
