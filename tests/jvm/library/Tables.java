import java.util.*;

/** Sets and maps, each put through a seeded series of operations. The result is a log of what they gave. */
class Tables {
    enum Suit { CLUBS, HEARTS }

    static class Dice {
        long state;

        Dice(int seed) { state = seed; }

        int below(int n) {
            state = state * 6364136223846793005L + 1442695040888963407L;
            return (int) ((state >>> 33) % n);
        }

        Integer key() { return below(15) == 0 ? null : Integer.valueOf((below(24) - 4) * 40503); }

        List<Integer> keys() {
            List<Integer> keys = new ArrayList<>();
            for (int n = below(7); n > 0; n--) keys.add((below(24) - 4) * 40503);
            return keys;
        }

        Map<Integer, Integer> entries() {
            Map<Integer, Integer> entries = new LinkedHashMap<>();
            for (int key : keys()) entries.put(key, below(3));
            return entries;
        }
    }

    /** It logs each call that the JDK makes. */
    static class Key implements Comparable<Key> {
        static final StringBuilder CALLS = new StringBuilder();
        final int n;

        Key(int n) { this.n = n; }

        @Override public int hashCode() { CALLS.append("h" + n); return n / 2; }
        @Override public boolean equals(Object o) { CALLS.append("e" + n + o); return o instanceof Key k && k.n == n; }
        @Override public int compareTo(Key o) { CALLS.append("c" + n + o); return n / 2 - o.n / 2; }
        @Override public String toString() { return "k" + n; }
    }

    record Cell(int row, String name) implements Comparable<Cell> {
        @Override public int compareTo(Cell o) { return Integer.compare(row, o.row); }
    }

    private static Object setStep(Set<Integer> s, Dice d) {
        switch (d.below(14)) {
            case 0: return s.remove(d.key());
            case 1: return s.contains(d.key());
            case 2: return s.addAll(d.keys());
            case 3: return s.removeAll(d.keys());
            case 4: return s.containsAll(d.keys()) + " " + s.hashCode() + s.equals(new HashSet<>(d.keys()));
            case 5: return new HashSet<>(s) + " " + s;
            case 6: if (d.below(5) == 0) s.retainAll(d.keys()); return s.size();
            case 7:
                if (!(s instanceof TreeSet<Integer> t)) return null;
                return t.floor(d.key()) + " " + t.ceiling(d.key()) + t.lower(d.key()) + t.higher(d.key())
                        + t.first() + t.last() + (d.below(2) == 0 ? t.pollFirst() : t.pollLast());
            default: return s.add(d.key());
        }
    }

    private static Object mapStep(Map<Integer, Integer> m, Dice d) {
        switch (d.below(18)) {
            case 0: return m.remove(d.key());
            case 1: return m.get(d.key()) + " " + m.getOrDefault(d.key(), -1) + m.containsKey(d.key());
            case 2: return m.containsValue(d.below(3)) + " " + m.values().remove(d.below(3));
            case 3: m.putAll(d.entries()); return m;
            case 4: return m.putIfAbsent(d.key(), d.below(3));
            case 5: return new HashMap<>(m) + " " + m.keySet() + m.values() + m.entrySet();
            case 6: return m.hashCode() + " " + m.equals(new LinkedHashMap<>(m));
            case 7: for (Map.Entry<Integer, Integer> e : m.entrySet()) e.setValue(e.getKey()); return m;
            case 8: if (d.below(5) == 0) m.clear(); return m.keySet().remove(d.key());
            case 9: return Collections.unmodifiableMap(m).put(1, 1);
            case 10: return m.keySet().add(1);
            case 11:
                if (!(m instanceof TreeMap<Integer, Integer> t)) return null;
                return t.floorKey(d.key()) + " " + t.higherKey(d.key()) + t.firstKey() + t.lastKey();
            default: return m.put(d.key(), d.below(4) == 0 ? null : Integer.valueOf(d.below(3)));
        }
    }

    private static String drive(Set<Integer> s, Map<Integer, Integer> m, int seed) {
        Dice d = new Dice(seed);
        StringBuilder log = new StringBuilder();
        Iterator<Integer> it = s.iterator();
        for (int i = 0; i < 40; i++) {
            try {
                switch (d.below(10)) {
                    case 0 -> it = s.iterator();
                    case 1 -> log.append(it.hasNext());
                    case 2, 3 -> log.append(it.next());
                    case 4 -> it.remove();
                    default -> log.append(m == null ? setStep(s, d) : mapStep(m, d));
                }
            } catch (RuntimeException e) {
                log.append(e.getClass().getSimpleName());
            }
            log.append(';');
        }
        return log + " " + s;
    }

    private static String drive(Map<Integer, Integer> m, int seed) { return drive(m.keySet(), m, seed); }

    static String hashSet(int seed) { return drive(new HashSet<>(), null, seed); }
    static String smallHashSet(int seed) { return drive(new HashSet<>(seed & 7), null, seed); }
    static String linkedSet(int seed) { return drive(new LinkedHashSet<>(), null, seed); }
    static String treeSet(int seed) { return drive(new TreeSet<>(), null, seed); }
    static String reversedSet(int seed) { return drive(new TreeSet<>(Comparator.<Integer>reverseOrder()), null, seed); }
    static String hashMap(int seed) { return drive(new HashMap<>(), seed); }
    static String smallHashMap(int seed) { return drive(new HashMap<>(seed & 7), seed); }
    static String linkedMap(int seed) { return drive(new LinkedHashMap<>(), seed); }
    static String treeMap(int seed) { return drive(new TreeMap<>(), seed); }

    static String callbacks(int seed) {
        Dice d = new Dice(seed);
        Map<Key, Integer> map = new HashMap<>();
        List<Key> list = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            Key key = new Key(d.below(8));
            Object result = switch (d.below(6)) {
                case 0 -> map.get(key);
                case 1 -> map.remove(key);
                case 2 -> list.indexOf(key);
                case 3 -> list.remove(key);
                default -> map.put(key, i);
            };
            Key.CALLS.append(result);
            list.add(new Key(d.below(8)));
        }
        Collections.sort(list);
        return Collections.max(list) + " " + list + map + list.hashCode() + Key.CALLS;
    }

    static String records(int seed) {
        Dice d = new Dice(seed);
        Set<Cell> hashed = new HashSet<>();
        Set<Cell> sorted = new TreeSet<>();
        Queue<Cell> heap = new PriorityQueue<>();
        for (int i = 0; i < 8; i++) {
            Cell cell = new Cell(d.below(5), "n" + d.below(2));
            hashed.add(cell);
            sorted.add(cell);
            heap.add(cell);
        }
        return heap.poll() + " " + hashed + sorted + heap;
    }

    static String constants(int n) {
        Set<Integer> set = Set.of(1, 2, n % 5);
        Map<String, Integer> map = Map.of("a", 1, "b", n);
        return set.contains(3) + " " + set.size() + map.get("b") + map.containsKey("c") + new TreeSet<>(List.of(n, 2));
    }

    static int byIdentity(int n) {
        Object key = new Object();
        Map<Object, Integer> map = new HashMap<>();
        map.put(key, n);
        map.put(Suit.CLUBS, 2);
        return map.get(key) + map.get(Suit.CLUBS) + map.getOrDefault(Suit.HEARTS, 5);
    }

    // expect: stop
    static String orderByIdentity() { return new HashSet<>(List.of(Suit.CLUBS, Suit.HEARTS)).toString(); }

    // expect: stop
    static String orderOfConstants() { return Set.of(1, 2).toString(); }

    // expect: stop
    static boolean treeWithEffects() { return new TreeSet<>(List.of(new Key(1), new Key(4))).isEmpty(); }
}
