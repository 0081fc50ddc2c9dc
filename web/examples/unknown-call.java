class Turnstile {
  interface Gate {
    boolean open();
  }

  static int pass(Gate gate, int n) {
    if (gate.open()) return n;
    return 0;
  }
}
