/** Forty independent ifs that each set their own field: at most 100 lines of contract. */
public class FortyIfsOwnFields {
    public int f0, f1, f2, f3, f4, f5, f6, f7, f8, f9;
    public int f10, f11, f12, f13, f14, f15, f16, f17, f18, f19;
    public int f20, f21, f22, f23, f24, f25, f26, f27, f28, f29;
    public int f30, f31, f32, f33, f34, f35, f36, f37, f38, f39;

    // status: exact
    /*@ public normal_behavior
      @   assignable f0, f1, f2, f3, f4, f5, f6, f7, f8, f9, f10, f11, f12, f13, f14, f15, f16, f17,
      @       f18, f19, f20, f21, f22, f23, f24, f25, f26, f27, f28, f29, f30, f31, f32, f33, f34,
      @       f35, f36, f37, f38, f39;
      @   ensures f0 == ((bits & 1) == 0 ? \old(f0) : 1);
      @   ensures f1 == ((bits & 2) == 0 ? \old(f1) : 2);
      @   ensures f2 == ((bits & 4) == 0 ? \old(f2) : 3);
      @   ensures f3 == ((bits & 8) == 0 ? \old(f3) : 4);
      @   ensures f4 == ((bits & 16) == 0 ? \old(f4) : 5);
      @   ensures f5 == ((bits & 32) == 0 ? \old(f5) : 6);
      @   ensures f6 == ((bits & 64) == 0 ? \old(f6) : 7);
      @   ensures f7 == ((bits & 128) == 0 ? \old(f7) : 8);
      @   ensures f8 == ((bits & 256) == 0 ? \old(f8) : 9);
      @   ensures f9 == ((bits & 512) == 0 ? \old(f9) : 10);
      @   ensures f10 == ((bits & 1024) == 0 ? \old(f10) : 11);
      @   ensures f11 == ((bits & 2048) == 0 ? \old(f11) : 12);
      @   ensures f12 == ((bits & 4096) == 0 ? \old(f12) : 13);
      @   ensures f13 == ((bits & 8192) == 0 ? \old(f13) : 14);
      @   ensures f14 == ((bits & 16384) == 0 ? \old(f14) : 15);
      @   ensures f15 == ((bits & 32768) == 0 ? \old(f15) : 16);
      @   ensures f16 == ((bits & 65536) == 0 ? \old(f16) : 17);
      @   ensures f17 == ((bits & 131072) == 0 ? \old(f17) : 18);
      @   ensures f18 == ((bits & 262144) == 0 ? \old(f18) : 19);
      @   ensures f19 == ((bits & 524288) == 0 ? \old(f19) : 20);
      @   ensures f20 == ((bits & 1048576) == 0 ? \old(f20) : 21);
      @   ensures f21 == ((bits & 2097152) == 0 ? \old(f21) : 22);
      @   ensures f22 == ((bits & 4194304) == 0 ? \old(f22) : 23);
      @   ensures f23 == ((bits & 8388608) == 0 ? \old(f23) : 24);
      @   ensures f24 == ((bits & 16777216) == 0 ? \old(f24) : 25);
      @   ensures f25 == ((bits & 33554432) == 0 ? \old(f25) : 26);
      @   ensures f26 == ((bits & 67108864) == 0 ? \old(f26) : 27);
      @   ensures f27 == ((bits & 134217728) == 0 ? \old(f27) : 28);
      @   ensures f28 == ((bits & 268435456) == 0 ? \old(f28) : 29);
      @   ensures f29 == ((bits & 536870912) == 0 ? \old(f29) : 30);
      @   ensures f30 == ((bits & 1073741824) == 0 ? \old(f30) : 31);
      @   ensures f31 == ((bits & 2147483648L) == 0 ? \old(f31) : 32);
      @   ensures f32 == ((bits & 4294967296L) == 0 ? \old(f32) : 33);
      @   ensures f33 == ((bits & 8589934592L) == 0 ? \old(f33) : 34);
      @   ensures f34 == ((bits & 17179869184L) == 0 ? \old(f34) : 35);
      @   ensures f35 == ((bits & 34359738368L) == 0 ? \old(f35) : 36);
      @   ensures f36 == ((bits & 68719476736L) == 0 ? \old(f36) : 37);
      @   ensures f37 == ((bits & 137438953472L) == 0 ? \old(f37) : 38);
      @   ensures f38 == ((bits & 274877906944L) == 0 ? \old(f38) : 39);
      @   ensures f39 == ((bits & 549755813888L) == 0 ? \old(f39) : 40);
      @*/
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
