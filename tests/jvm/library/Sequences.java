import java.util.*;

/** Lists, stacks and queues, each put through a seeded series of operations. The result is a log of what they gave. */
class Sequences {
    static class Dice {
        long state;

        Dice(int seed) { state = seed; }

        int below(int n) {
            state = state * 6364136223846793005L + 1442695040888963407L;
            return (int) ((state >>> 33) % n);
        }

        Integer item() { return below(12) == 0 ? null : Integer.valueOf(below(6)); }

        int index() { return below(7) - 1; }

        List<Integer> some() {
            List<Integer> items = new ArrayList<>();
            for (int n = below(4); n > 0; n--) items.add(below(6));
            return items;
        }
    }

    private static Object anyStep(Collection<Integer> c, Dice d) {
        switch (d.below(12)) {
            case 0: return c.remove(d.item());
            case 1: return c.contains(d.item());
            case 2: return c.addAll(d.some());
            case 3: return c.containsAll(d.some());
            case 4: return Arrays.toString(c.toArray(new Integer[d.below(6)]));
            case 5: return c.size() + " " + c.isEmpty();
            case 6: if (d.below(4) == 0) c.clear(); return c;
            default: return c.add(d.item());
        }
    }

    private static Object listStep(List<Integer> l, Dice d) {
        switch (d.below(22)) {
            case 0: return l.get(d.index());
            case 1: return l.set(d.index(), d.item());
            case 2: l.add(d.index(), d.item()); return l;
            case 3: return l.remove(d.index());
            case 4: return l.indexOf(d.item()) + " " + l.lastIndexOf(d.item());
            case 5: Collections.sort(l); return l;
            case 6: l.sort(Comparator.reverseOrder()); return l;
            case 7: Collections.reverse(l); return l;
            case 8: Collections.swap(l, d.index(), d.index()); return l;
            case 9: return l.hashCode() + " " + l.equals(d.some()) + " " + l.equals(new LinkedList<>(l));
            case 10: return d.below(2) == 0 ? l.removeAll(d.some()) : l.retainAll(d.some());
            case 11: return Collections.max(l) + " " + Collections.min(l) + " " + Collections.frequency(l, d.item());
            default: return anyStep(l, d);
        }
    }

    private static Object queueStep(Queue<Integer> q, Dice d) {
        switch (d.below(10)) {
            case 0: return q.poll();
            case 1: return q.peek();
            case 2: return q.remove();
            case 3: return q.element();
            case 4: return q.offer(d.item());
            default: return anyStep(q, d);
        }
    }

    private static Object dequeStep(Deque<Integer> q, Dice d) {
        switch (d.below(16)) {
            case 0: q.push(d.item()); return q;
            case 1: return q.pop();
            case 2: q.addFirst(d.item()); q.addLast(d.item()); return q;
            case 3: return q.offerFirst(d.item()) && q.offerLast(d.item());
            case 4: return q.peekFirst() + " " + q.peekLast();
            case 5: return q.getFirst() + " " + q.getLast();
            case 6: return q.pollFirst() + " " + q.pollLast();
            case 7: return q.removeFirst() + " " + q.removeLast();
            default: return queueStep(q, d);
        }
    }

    private static Object stackStep(Stack<Integer> s, Dice d) {
        switch (d.below(8)) {
            case 0: return s.push(d.item());
            case 1: return s.pop();
            case 2: return s.empty() + " " + s.peek();
            default: return listStep(s, d);
        }
    }

    /** With `iterates`, an iterator is used between the operations. */
    private static String drive(Collection<Integer> c, int seed, boolean asList, boolean iterates) {
        Dice d = new Dice(seed);
        StringBuilder log = new StringBuilder();
        Iterator<Integer> it = c.iterator();
        for (int i = 0; i < 40; i++) {
            try {
                switch (iterates ? d.below(8) : 7) {
                    case 0 -> it = c.iterator();
                    case 1 -> log.append(it.hasNext());
                    case 2, 3 -> log.append(it.next());
                    case 4 -> { if (!(c instanceof PriorityQueue)) it.remove(); }
                    default -> log.append(asList ? listStep((List<Integer>) c, d)
                            : c instanceof Stack<Integer> s ? stackStep(s, d)
                            : c instanceof Deque<Integer> q ? dequeStep(q, d) : queueStep((Queue<Integer>) c, d));
                }
            } catch (RuntimeException e) {
                log.append(e.getClass().getSimpleName());
            }
            log.append(';');
        }
        return log + " " + c;
    }

    static String arrayList(int seed) { return drive(new ArrayList<>(), seed, true, true); }
    static String linkedList(int seed) { return drive(new LinkedList<>(), seed, true, true); }
    static String linkedDeque(int seed) { return drive(new LinkedList<>(List.of(1, 2)), seed, false, true); }
    static String vector(int seed) { return drive(new Vector<>(), seed, true, true); }
    static String stack(int seed) { return drive(new Stack<>(), seed, false, true); }
    static String arrayDeque(int seed) { return drive(new ArrayDeque<>(), seed, false, false); }
    static String heap(int seed) { return drive(new PriorityQueue<>(), seed, false, true); }
    static String heapOfList(int seed) {
        return drive(new PriorityQueue<>(List.of(5, 3, 4, 1, 0, 2, 1)), seed, false, false);
    }
    static String reversedHeap(int seed) {
        return drive(new PriorityQueue<>(Collections.reverseOrder()), seed, false, false);
    }

    static String fixed(int seed) {
        Dice d = new Dice(seed);
        List<Integer> l = switch (d.below(7)) {
            case 0 -> Arrays.asList(3, 1, 2);
            case 1 -> List.of();
            case 2 -> List.of(1, 2);
            case 3 -> List.of(1, 2, 3);
            case 4 -> Collections.unmodifiableList(d.some());
            case 5 -> Collections.singletonList(4);
            default -> Collections.emptyList();
        };
        try {
            return listStep(l, d) + " " + listStep(l, d) + " " + l;
        } catch (RuntimeException e) {
            return e.getClass().getSimpleName();
        }
    }

    static String throughArray(int n) {
        Integer[] array = {n, 2, 1};
        List<Integer> list = Arrays.asList(array);
        list.set(1, 7);
        array[2] = 9;
        Collections.sort(list);
        return list + Arrays.toString(array);
    }

    static int capacity(int n) {
        return new ArrayDeque<>(n % 9).size() + new ArrayList<>(n % 9 + 1).size() + new PriorityQueue<>(n % 9).size();
    }

    // expect: stop
    static void dequeChangesUnderIterator() {
        Deque<Integer> deque = new ArrayDeque<>(List.of(1, 2));
        for (int item : deque) deque.add(item);
    }
}
