/** Forty independent ifs that each set their own field: at most 100 lines of contract. */
public class FortyIfsOwnFields {
    public int f0, f1, f2, f3, f4, f5, f6, f7, f8, f9;
    public int f10, f11, f12, f13, f14, f15, f16, f17, f18, f19;
    public int f20, f21, f22, f23, f24, f25, f26, f27, f28, f29;
    public int f30, f31, f32, f33, f34, f35, f36, f37, f38, f39;

    // status: exact
    public void set(long bits) {
        if ((bits & 1L << 0) != 0) f0 = 1;
        if ((bits & 1L << 1) != 0) f1 = 2;
        if ((bits & 1L << 2) != 0) f2 = 3;
        if ((bits & 1L << 3) != 0) f3 = 4;
        if ((bits & 1L << 4) != 0) f4 = 5;
        if ((bits & 1L << 5) != 0) f5 = 6;
        if ((bits & 1L << 6) != 0) f6 = 7;
        if ((bits & 1L << 7) != 0) f7 = 8;
        if ((bits & 1L << 8) != 0) f8 = 9;
        if ((bits & 1L << 9) != 0) f9 = 10;
        if ((bits & 1L << 10) != 0) f10 = 11;
        if ((bits & 1L << 11) != 0) f11 = 12;
        if ((bits & 1L << 12) != 0) f12 = 13;
        if ((bits & 1L << 13) != 0) f13 = 14;
        if ((bits & 1L << 14) != 0) f14 = 15;
        if ((bits & 1L << 15) != 0) f15 = 16;
        if ((bits & 1L << 16) != 0) f16 = 17;
        if ((bits & 1L << 17) != 0) f17 = 18;
        if ((bits & 1L << 18) != 0) f18 = 19;
        if ((bits & 1L << 19) != 0) f19 = 20;
        if ((bits & 1L << 20) != 0) f20 = 21;
        if ((bits & 1L << 21) != 0) f21 = 22;
        if ((bits & 1L << 22) != 0) f22 = 23;
        if ((bits & 1L << 23) != 0) f23 = 24;
        if ((bits & 1L << 24) != 0) f24 = 25;
        if ((bits & 1L << 25) != 0) f25 = 26;
        if ((bits & 1L << 26) != 0) f26 = 27;
        if ((bits & 1L << 27) != 0) f27 = 28;
        if ((bits & 1L << 28) != 0) f28 = 29;
        if ((bits & 1L << 29) != 0) f29 = 30;
        if ((bits & 1L << 30) != 0) f30 = 31;
        if ((bits & 1L << 31) != 0) f31 = 32;
        if ((bits & 1L << 32) != 0) f32 = 33;
        if ((bits & 1L << 33) != 0) f33 = 34;
        if ((bits & 1L << 34) != 0) f34 = 35;
        if ((bits & 1L << 35) != 0) f35 = 36;
        if ((bits & 1L << 36) != 0) f36 = 37;
        if ((bits & 1L << 37) != 0) f37 = 38;
        if ((bits & 1L << 38) != 0) f38 = 39;
        if ((bits & 1L << 39) != 0) f39 = 40;
    }
}
