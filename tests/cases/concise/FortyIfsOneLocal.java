/** Forty independent ifs that add to one local: at most 100 lines of contract. */
public class FortyIfsOneLocal {
    // status: exact
    /*@ public normal_behavior
      @   ensures \result == ((bits & 1) == 0 ? 0 : 1) + ((bits & 2) == 0 ? 0 : 2)
      @       + ((bits & 4) == 0 ? 0 : 3) + ((bits & 8) == 0 ? 0 : 4) + ((bits & 16) == 0 ? 0 : 5)
      @       + ((bits & 32) == 0 ? 0 : 6) + ((bits & 64) == 0 ? 0 : 7)
      @       + ((bits & 128) == 0 ? 0 : 8) + ((bits & 256) == 0 ? 0 : 9)
      @       + ((bits & 512) == 0 ? 0 : 10) + ((bits & 1024) == 0 ? 0 : 11)
      @       + ((bits & 2048) == 0 ? 0 : 12) + ((bits & 4096) == 0 ? 0 : 13)
      @       + ((bits & 8192) == 0 ? 0 : 14) + ((bits & 16384) == 0 ? 0 : 15)
      @       + ((bits & 32768) == 0 ? 0 : 16) + ((bits & 65536) == 0 ? 0 : 17)
      @       + ((bits & 131072) == 0 ? 0 : 18) + ((bits & 262144) == 0 ? 0 : 19)
      @       + ((bits & 524288) == 0 ? 0 : 20) + ((bits & 1048576) == 0 ? 0 : 21)
      @       + ((bits & 2097152) == 0 ? 0 : 22) + ((bits & 4194304) == 0 ? 0 : 23)
      @       + ((bits & 8388608) == 0 ? 0 : 24) + ((bits & 16777216) == 0 ? 0 : 25)
      @       + ((bits & 33554432) == 0 ? 0 : 26) + ((bits & 67108864) == 0 ? 0 : 27)
      @       + ((bits & 134217728) == 0 ? 0 : 28) + ((bits & 268435456) == 0 ? 0 : 29)
      @       + ((bits & 536870912) == 0 ? 0 : 30) + ((bits & 1073741824) == 0 ? 0 : 31)
      @       + ((bits & 2147483648L) == 0 ? 0 : 32) + ((bits & 4294967296L) == 0 ? 0 : 33)
      @       + ((bits & 8589934592L) == 0 ? 0 : 34) + ((bits & 17179869184L) == 0 ? 0 : 35)
      @       + ((bits & 34359738368L) == 0 ? 0 : 36) + ((bits & 68719476736L) == 0 ? 0 : 37)
      @       + ((bits & 137438953472L) == 0 ? 0 : 38) + ((bits & 274877906944L) == 0 ? 0 : 39)
      @       + ((bits & 549755813888L) == 0 ? 0 : 40);
      @*/
    public static /*@ pure @*/ int score(long bits) {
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
