/** Constants are distinct, and have ordinals, fields and methods. */
public class Enums {
    public enum Coin {
        PENNY(1), NICKEL(5), DIME(10);

        private final int cents;

        Coin(int cents) {
            this.cents = cents;
        }

        public int cents() {
            return cents;
        }

        public boolean isCopper() {
            return this == PENNY;
        }
    }

    public static Coin largestUpTo(int cents) {
        return cents >= 10 ? Coin.DIME : cents >= 5 ? Coin.NICKEL : Coin.PENNY;
    }

    public static boolean before(Coin a, Coin b) {
        return a.ordinal() < b.ordinal();
    }

    public static boolean both(Coin coin) {
        return coin == Coin.PENNY && coin == Coin.DIME;
    }
}
