/** Constants are distinct, and have ordinals, fields and methods. */
public class Enums {
    public enum Coin {
        PENNY(1), NICKEL(5), DIME(10);

        private final /*@ spec_public @*/ int cents;

        /*@ private normal_behavior
          @   ensures this.cents == cents;
          @*/
        /*@ pure @*/ Coin(int cents) {
            this.cents = cents;
        }

        /*@ public normal_behavior
          @   ensures \result == cents;
          @*/
        public /*@ pure @*/ int cents() {
            return cents;
        }

        /*@ public normal_behavior
          @   ensures \result == (this == PENNY);
          @*/
        public /*@ pure @*/ boolean isCopper() {
            return this == PENNY;
        }
    }

    /*@ public normal_behavior
      @   {|
      @     requires cents >= 10;
      @     ensures \result == Coin.DIME;
      @   also
      @     requires 5 <= cents && cents < 10;
      @     ensures \result == Coin.NICKEL;
      @   also
      @     requires cents < 5;
      @     ensures \result == Coin.PENNY;
      @   |}
      @*/
    public static /*@ pure @*/ Coin largestUpTo(int cents) {
        return cents >= 10 ? Coin.DIME : cents >= 5 ? Coin.NICKEL : Coin.PENNY;
    }

    /*@ public normal_behavior
      @   ensures \result == (a.ordinal() < b.ordinal());
      @*/
    public static /*@ pure @*/ boolean before(Coin a, Coin b) {
        return a.ordinal() < b.ordinal();
    }

    /*@ public normal_behavior
      @   ensures !\result;
      @*/
    public static /*@ pure @*/ boolean both(Coin coin) {
        return coin == Coin.PENNY && coin == Coin.DIME;
    }
}
