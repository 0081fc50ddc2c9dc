import java.util.*;

/** Parts of the language that the generator does not write. */
class Language {
    static String log = "";
    int base;

    interface Counter { int next(); }

    static class Range implements Iterable<Integer> {
        final int end;

        Range(int end) { this.end = end; }

        @Override public Iterator<Integer> iterator() {
            return new Iterator<>() {
                int at;

                @Override public boolean hasNext() { return at < end % 5; }
                @Override public Integer next() { return at++; }
            };
        }
    }

    class Inner {
        int own = base + 1;

        class Innermost { int sum() { return base++ + own; } }
    }

    enum Planet {
        SMALL(1), LARGE(2) { @Override int weight() { return super.weight() * 10; } };

        static int made;
        final int mass;

        Planet(int mass) { this.mass = mass; }

        int weight() { return mass + ordinal() + made++; }
    }

    static class Noisy {
        final String name;

        Noisy(String name) { this.name = name; }

        @Override public String toString() { log += name; return name; }
    }

    record Pair(int low, int high) {
        Pair { if (low > high) { int swap = low; low = high; high = swap; } }
    }

    static int note(int n) { log += n + ","; return n; }

    int inner(int n) {
        Inner inner = new Inner();
        base += n;
        return inner.new Innermost().sum() + new Language().new Inner().own;
    }

    int captures(int n) {
        int twice = n * 2;
        class Local {
            int calls;

            int get(int depth) { return depth == 0 ? twice + calls++ + base : new Local().get(depth - 1); }

            Counter counter() { return new Counter() { @Override public int next() { return get(0) + n; } }; }
        }
        Local local = new Local();
        return local.get(2) + local.counter().next() + local.counter().next();
    }

    static int capturesInLoop(int n) {
        List<Counter> counters = new ArrayList<>();
        for (int item : new Range(n)) {
            class Stepper implements Counter {
                int start = item * 3;

                @Override public int next() { return start++ + item; }
            }
            counters.add(new Stepper());
        }
        int sum = 0;
        for (Counter counter : counters) sum = sum * 7 + counter.next() + counter.next();
        return sum;
    }

    static String planets(Planet p) {
        String all = "";
        for (Planet each : Planet.values()) all += each + ":" + each.weight() + (each == p);
        return all + switch (p) { case SMALL -> "s"; case LARGE -> "l"; };
    }

    static int order(int[] a, int i) {
        a[note(i % 3)] += note(2) / note(i % 2);
        a[note(0)] = a[note(1)] = note(5);
        return i++ + i++ * (i = 2) + i;
    }

    static String concatenation(char c, byte b) {
        String s = null;
        s += c + b;
        s += c;
        Object o = 1;
        o += s;
        return new Noisy("a") + "" + note(1) + new Noisy("b") + o + (char) (c + 1) + 1.0f + null;
    }

    static long narrowing(byte b, char c, short s, long n) {
        b >>>= 1;
        c *= 1.5;
        s <<= n;
        Character boxed = c;
        boxed++;
        Byte small = b;
        small--;
        return b + c + s + boxed + small + (n > 0 ? 1 : 'a') + (int) (n > 1 ? 1 : 2.5) + (1 << n);
    }

    static int boxes(Integer a, int n) {
        Integer b = n;
        Integer c = n;
        Object o = n > 0 ? a : Long.valueOf(1);
        return (b == c ? 1 : 0) + (a == n ? 2 : 0) + (o instanceof Long ? 4 : 0) + (a.equals(b) ? 8 : 0);
    }

    @SuppressWarnings("finally")
    static int jumps(int n) {
        outer:
        for (int i = 0; i < 4; i++) {
            try {
                do {
                    switch ((n + i) & 3) {
                        case 0: continue;
                        case 1: continue outer;
                        default: note(i);
                        case 2: if (n % 3 == 0) break outer;
                    }
                    if (n % 5 == 0) return note(-1);
                } while (false);
            } finally {
                if (note(i) == n % 7) continue;
            }
        }
        return n;
    }

    static int strings(String s, int n) {
        switch (n % 2 == 0 ? s : n % 3 == 0 ? "Aa" : "BB") {
            case "Aa": return 1;
            case "BB": return 2;
            default: return new Pair(n, 3).low();
        }
    }

    private static int count(Object... all) { return all == null ? -1 : all.length; }

    static int[][] arrays(int n) {
        int[][] grid = new int[n % 3 + 1][n % 2];
        int[][] copy = grid.clone();
        copy[0] = new int[] {count(), count(1, "a"), count((Object[]) null), count(grid[0]), count((Object[]) grid)};
        return copy;
    }

    // expect: stop
    static int lambda(int n) {
        Counter counter = () -> n;
        return counter.next();
    }
}
