/** Forty independent ifs that add to one local: at most 100 lines of contract. */
public class FortyIfsOneLocal {
    // status: exact
    public static int score(long bits) {
        int total = 0;
        if ((bits & 1L << 0) != 0) total += 1;
        if ((bits & 1L << 1) != 0) total += 2;
        if ((bits & 1L << 2) != 0) total += 3;
        if ((bits & 1L << 3) != 0) total += 4;
        if ((bits & 1L << 4) != 0) total += 5;
        if ((bits & 1L << 5) != 0) total += 6;
        if ((bits & 1L << 6) != 0) total += 7;
        if ((bits & 1L << 7) != 0) total += 8;
        if ((bits & 1L << 8) != 0) total += 9;
        if ((bits & 1L << 9) != 0) total += 10;
        if ((bits & 1L << 10) != 0) total += 11;
        if ((bits & 1L << 11) != 0) total += 12;
        if ((bits & 1L << 12) != 0) total += 13;
        if ((bits & 1L << 13) != 0) total += 14;
        if ((bits & 1L << 14) != 0) total += 15;
        if ((bits & 1L << 15) != 0) total += 16;
        if ((bits & 1L << 16) != 0) total += 17;
        if ((bits & 1L << 17) != 0) total += 18;
        if ((bits & 1L << 18) != 0) total += 19;
        if ((bits & 1L << 19) != 0) total += 20;
        if ((bits & 1L << 20) != 0) total += 21;
        if ((bits & 1L << 21) != 0) total += 22;
        if ((bits & 1L << 22) != 0) total += 23;
        if ((bits & 1L << 23) != 0) total += 24;
        if ((bits & 1L << 24) != 0) total += 25;
        if ((bits & 1L << 25) != 0) total += 26;
        if ((bits & 1L << 26) != 0) total += 27;
        if ((bits & 1L << 27) != 0) total += 28;
        if ((bits & 1L << 28) != 0) total += 29;
        if ((bits & 1L << 29) != 0) total += 30;
        if ((bits & 1L << 30) != 0) total += 31;
        if ((bits & 1L << 31) != 0) total += 32;
        if ((bits & 1L << 32) != 0) total += 33;
        if ((bits & 1L << 33) != 0) total += 34;
        if ((bits & 1L << 34) != 0) total += 35;
        if ((bits & 1L << 35) != 0) total += 36;
        if ((bits & 1L << 36) != 0) total += 37;
        if ((bits & 1L << 37) != 0) total += 38;
        if ((bits & 1L << 38) != 0) total += 39;
        if ((bits & 1L << 39) != 0) total += 40;
        return total;
    }
}
