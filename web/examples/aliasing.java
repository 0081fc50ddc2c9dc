class Jar {
  int coins;

  static void move(Jar from, Jar to) {
    int all = from.coins;
    from.coins = 0;
    to.coins = all;
  }
}
