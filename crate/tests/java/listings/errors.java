class Mistakes {
//= Mistakes(): this.fixed = new Object()[].hashCode()[];
    final int fixed = new Object().hashCode();
    int field;
    int undeclared() { return cuont; }
    //= broken
    //! Error at `cuont`: `cuont` is not declared.
    void noMethod() { helper(); }
    //= broken
    //! Error at `helper`: The method `helper` is not declared.
    void wrongArguments() { one("s"); }
    //= broken
    //! Error at `one`: `one(int)` cannot be called here with (String).
    void one(int n) {}
    int noField(Mistakes m) { return m.feild; }
    //= broken
    //! Error at `m.feild`: `Mistakes` has no field `feild`.
    int stringLength(String s) { return s.length; }
    //= broken
    //! Error at `s.length`: `String` has no field `length`. Its length is `length()`.
    char stringIndex(String s) { return s[0]; }
    //= broken
    //! Error at `s`: This is a `String`, not an array. Use `charAt`.
    int lossy(long n) { return n; }
    //= broken
    //! Error at `n`: This has type `long` where `int` is needed. It may lose digits, so it needs a cast.
    String mismatch() { return 1; }
    //= broken
    //! Error at `1`: This has type `int` where `String` is needed.
    void assignsInTest(int x) { if (x = 1) x++; }
    //= broken
    //! Error at `x = 1`: This has type `int` where `boolean` is needed. To compare, write `==`.
    int operands(boolean b) { return b + 1; }
    //= broken
    //! Error at `b + 1`: This operator does not apply to `boolean` and `int`.
    int noReturn(int x) { if (x > 0) return 1; }
    //= broken
    //! Error at `}`: A `return` is missing: the method can get here without a result.
    int unassigned(boolean b) { int x; if (b) x = 1; return x; }
    //= broken
    //! Error at `x`: `x` may have no value here: give it one first.
    void twice(int x) { int x = 0; }
    //= broken
    //! Error at `x`: `x` is already declared in this method.
    static int fromStatic() { return field; }
    //= broken
    //! Error at `field`: `field` belongs to an object, and this code is static.
    void changesFinal() { fixed = 1; }
    //= broken
    //! Error at `fixed`: This field is final, so only a constructor or an initialiser can set it.
    void noValue() { int x = one(1); }
    //= broken
    //! Error at `one(1)`: This method is `void`, so its call has no value.
    void returnsValue() { return 1; }
    //= broken
    //! Error at `return 1;`: There is no result to return here.
    void strayBreak() { break; }
    //= broken
    //! Error at `break;`: This `break` is not inside a loop or a switch statement.
    void noStatement(int x) { x + 1; }
    //= broken
    //! Error at `x + 1`: This computes a value and does nothing with it, so it is not a statement.
    void strayElse(int x) { if (x > 0) x++; x--; else x = 2; }
    //= broken
    //! Error at `else`: This `else` has no `if`. Several statements after an `if` need braces.
    int tooLarge() { return 2147483648; }
    //= broken
    //! Error at `2147483648`: The number `2147483648` is too large for an `int`. A `long` ends in `L`.
    char twoChars() { return 'ab'; }
    //= broken
    //! Error at `'ab'`: 'ab' is not one `char`. A string has double quotes.
    void variableLabel(int x) { switch (x) { case field: } }
    //= broken
    //! Error at `field`: A `case` label must be a constant.
    int primitiveArgument(java.util.List<int> list) { return list.get(0); }
    //= return list.get(int)[0]:as-Integer:unbox;
    //! Error at `int`: A type argument cannot be primitive: write `Integer`.
    int survives() { return field; }
    //= return this.field;
}
// ----
class Loop extends Pool {}
//= Loop(): this.direct-Pool()[];
class Pool extends Loop {}
//= Pool(): ?!();
//! Error at `class Pool extends Loop {}`: `Pool` inherits from itself.
