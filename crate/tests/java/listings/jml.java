class Contracts {
    private int f;
    int[] a;
    //@ public invariant f >= 0 && (\forall int k; 0 <= k; k >= 0);
    //@ ghost int steps = 0;
    //@ public model pure int twice(int n) { return 2 * n; }
    //= twice(int): return (2 Mul n);

    //@ pre x > 0; // A line comment.
    //@ modifies f, a[*], a[x], a[0..x - 1], a[1 ..], this.*;
    //@ post \result == \old(f) + x;
    int light(int x);
    //+ Lightweight requires (x Gt 0); assignable {this.f, this.a[*], this.a[x], this.a[0 .. (x:\bigint Sub 1\bigint):int], this.a[1 .. (this.a.length:\bigint Sub 1\bigint):int], this.*}; ensures (result:\bigint Eq (old(this.f):\bigint Add x:\bigint));

    /*@ also public normal_behavior
      @   old long twice = 2L * x;
      @   requires x != 0;
      @   {|
      @     requires x > 0; assignable \nothing; ensures \result == twice;
      @   also
      @     requires x < 0; {| requires x == -1; also requires x < -1; |}
      @   |}
      @ also protected exceptional_behaviour
      @   signals_only IllegalStateException, Error;
      @   signals (IllegalStateException e) e != null;
      @   signals (Error);
      @   diverges true;
      @   measured_by x;
      @ implies_that ensures false;
      //! Note at `implies_that`: farspec neither checks nor uses what follows `implies_that`.
      @*/
    long heavy(int x);
    //+ Normal old twice = (2\bigint<2L> Mul x:\bigint):long; requires (x Ne 0); requires (x Gt 0); assignable {}; ensures (result Eq twice); also Normal old twice = (2\bigint<2L> Mul x:\bigint):long; requires (x Ne 0); requires (x Lt 0); requires (x Eq -1); also Normal old twice = (2\bigint<2L> Mul x:\bigint):long; requires (x Ne 0); requires (x Lt 0); requires (x Lt -1); also Exceptional signals_only IllegalStateException|Error; signals IllegalStateException (e Ne null); signals Error true; diverges;

    @Deprecated //@ requires p;
    public /*@ pure @*/ //@ requires q;
    void amongModifiers(boolean p, boolean q);
    //+ Lightweight requires p; requires q;

    //@ requires p ==> q ==> p; requires p <== q; requires p <==> q || p <=!=> q;
    //@ requires 0 <= x < a.length <= 9; requires x >> 1 >= x >>> 2;
    void operators(boolean p, boolean q, int x);
    //+ Lightweight requires (p Implies (q Implies p)); requires (p Or Not(q)); requires (p Eq (q Or p) Ne q); requires (0 Le x And (x Lt this.a.length) And (this.a.length Le 9)); requires (x Shr 1 Ge (x Ushr 2));

    //@ requires x + 1 > -x; requires \java_math(x + 1) > x; requires a[x + 1] == Math.abs(x - 1);
    //@ requires (int) (x * 2L) == (\bigint) x; requires (x) - 1 < Integer.MAX_VALUE + 1;
    void arithmetic(int x);
    //+ Lightweight requires (x:\bigint Add 1\bigint Gt Neg(x:\bigint)); requires ((x Add 1) Gt x); requires (this.a[(x:\bigint Add 1\bigint):int] Eq abs(int)[(x:\bigint Sub 1\bigint):int]); requires ((x:\bigint Mul 2\bigint<2L>):int:\bigint Eq x:\bigint); requires (x:\bigint Sub 1\bigint Lt 2147483648\bigint);

    //@ requires x + 1 > x;
    /*@ spec_java_math @*/ void wrapping(int x);
    //+ Lightweight requires (x Add 1 Gt x);

    //@ requires (\forall int i, j; 0 <= i && i < j; a[i] <= a[j]);
    //@ requires \exists int i; a[i] == 0;
    //@ requires (\sum int i; i < f; a[i]) == (\num_of int i, j; i < j; a[i] > 0);
    //@ requires (\max int i; i < f; a[i]) > (\let int n = f; n);
    void quantifiers();
    //+ Lightweight requires (Forall int i; true; (Forall int j; (0 Le i And (i Lt j)); (this.a[i] Le this.a[j]))); requires (Exists int i; true; (this.a[i] Eq 0)); requires ((Sum int i; (i Lt this.f); this.a[i]:\bigint) Eq (Sum int i; true; (NumOf int j; (i Lt j); (this.a[i] Gt 0)))); requires ((Max int i; (i Lt this.f); this.a[i]) Gt (let int n = this.f; n));

    //@ ensures \fresh(\result) && \nonnullelements(\result);
    //@ ensures \typeof(o) == \type(String) && \typeof(o) <: \elemtype(\typeof(\result));
    //@ ensures o instanceof String && ((String) o).equals("a@b" + 'c') && steps == twice(1);
    //@ ensures (* prose *) && \invariant_for(this);
    Object[] words(Object o);
    //+ Lightweight ensures (fresh(result) And (result Ne null And (Forall int k; (0 Le k And (k Lt result.length)); (result[k] Ne null)))); ensures (has-class(o, String) And storable(result, o)); ensures ((o is String) And o:check-String.equals(Object)["a@bc"] And (this.steps Eq this.twice(int)[1])); ensures (?boolean() And ?boolean(this));

    void loops(int n) {
        //@ ghost int seen = 0;
        //@ maintaining 0 <= i && seen == i;
        /*@ decreasing n - i;
          @ loop_modifies i, a[*]; @*/
        next: for (int i = 0; i < n; i++) {
            //@ assert i >= 0; set seen = seen + 1;
        }
        //@ loop_invariant \count <= a.length;
        //@ loop_invariant nothing > 0;
        //! Error at `nothing`: `nothing` is not declared.
        for (int v : a) {}
    }
    //= {{}} L0: for (int i = 0;|(i Lt n)|post(i Add 1);) [n,i] invariant (0 Le i And (seen Eq i)); decreases (n:\bigint Sub i:\bigint); writes {i, this.a[*]}; {{} {}} L1: elements (int v : this.a) [n] invariant (count Le this.a.length); {}
}
// ----
class Broken {
    //@ requires x > 0
    //! Error at `0`: This `requires` clause needs a `;` at its end.
    //@ ensures \result > 0;
    int noSemicolon(int x) { return x; }
    //+ broken Lightweight ensures (result Gt 0);
    //= return x;

    //@ require x > 0;
    //! Error at `require`: `require` is not a JML keyword. Did you mean `requires`?
    void misspelt(int x);
    //+ broken 

    //@ requires y > 0; ensures \resutl;
    //! Error at `y`: `y` is not declared.
    //! Note at `\resutl`: `\resutl` has no meaning in farspec, so its value is unknown. Did you mean `\result`?
    void unknownWords(int x);
    //+ broken Lightweight requires ?boolean(?(0)); ensures ?boolean();

    //@ requires x = 1;
    //! Error at `=`: `=` assigns, which JML does not allow. To compare, write `==`.
    void assigns(int x);
    //+ broken Lightweight

    //@ requires \result > 0; ensures x + 1;
    //! Error at `\result`: `\result` has a meaning only in `ensures`.
    //! Error at `x + 1`: This has type `int` where `boolean` is needed.
    int illTyped(int x);
    //+ broken Lightweight requires ?boolean(?(0)); ensures ?boolean((x:\bigint Add 1\bigint));

    /*@ normal_behavior {| requires (x > 0; @*/
    //! Error at `;`: JML needs `)` here, not `;`.
    //! Error at `;`: This JML ends where `|}` should follow `;`.
    void unclosed(int x);
    //+ broken 

    //@ normal_behavior requires x > 0; normal_behavior requires x < 0;
    //! Warning at `normal_behavior`: `also` is missing before this case.
    void noAlso(int x);
    //+ Normal requires (x Gt 0); also Normal requires (x Lt 0);

    // @ requires x > 0;
    //! Note at `// @ requires x > 0;`: This is an ordinary comment, so its `requires` is ignored. JML has no space before the `@`.
    //@Override
    //@author Nobody
    void onlyComments(int x);

    void misplaced(int x) {
        //@ requires x > 0;
        //! Warning at `//@ requires x > 0;`: This contract is ignored: it must stand directly before a method or constructor.
        x++;
        //@ loop_invariant x > 0;
        //! Warning at `loop_invariant x > 0;`: This clause is ignored: it must stand directly before a loop.
        x--;
    }
    //= post(x Add 1); post(x Sub 1);
}
