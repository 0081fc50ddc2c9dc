class Calc {
  int calls;
  /*@ normal_behavior
    @   assignable calls;
    @   ensures calls == \java_math(\old(calls) + 1);
    @   ensures \result == (b == 0 ? 0 : \java_math(a / b));
    @*/
  /*@ code_java_math @*/ int safeDiv(int a, int b) {
    try {
        return a / b;
    } catch (ArithmeticException e) {
        return 0;
    } finally {
        calls++;
    }
  }
}
