import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares {@code @Reaches} with what the JDK's collections do to elements, comparators and backing collections. */
final class HeldCalls {
    private static final String KEY = "a";

    private record Seen(Class<?> owner, String name) {}

    private final List<Seen> seen = new ArrayList<>();

    /** It has the hash of the key, so a hash table has to look at it. */
    private final class Element implements Comparable<Element> {
        @Override
        public boolean equals(Object other) {
            seen.add(new Seen(Object.class, "equals"));
            return this == other;
        }

        @Override
        public int hashCode() {
            seen.add(new Seen(Object.class, "hashCode"));
            return KEY.hashCode();
        }

        @Override
        public int compareTo(Element other) {
            seen.add(new Seen(Comparable.class, "compareTo"));
            return 0;
        }
    }

    static Set<String> faults(Table table) throws IllegalAccessException {
        HeldCalls check = new HeldCalls();
        Set<String> faults = new TreeSet<>();
        for (Table.Listed listed : table.classes.values()) {
            List<Entry> entries = Entry.of(listed, "Reaches").orElse(null);
            if (entries == null || !listed.real().getPackageName().startsWith("java.util")) continue;
            for (Method method : withFacts(table, listed.real())) {
                for (Object sample : check.samples().filter(listed.real()::isInstance).toList()) {
                    check.run(method, sample).stream().filter(call -> !isAllowed(entries, method.getName(), call))
                            .forEach(call -> faults.add("%s: %s calls %s.%s, which @Reaches leaves out".formatted(
                                    listed.real().getName(), method.getName(), call.owner().getSimpleName(), call.name())));
                }
            }
        }
        return faults;
    }

    private static boolean isAllowed(List<Entry> entries, String caller, Seen call) {
        List<String> owners = Stream.concat(Stream.of(call.owner()), Arrays.stream(call.owner().getInterfaces()))
                .map(Class::getSimpleName).toList();
        return entries.stream().anyMatch(entry -> owners.contains(entry.owner()) && entry.allows(caller, call.name()));
    }

    private static List<Method> withFacts(Table table, Class<?> type) {
        Set<String> names = table.lineage(type).stream().filter(each -> each.real() != Object.class)
                .flatMap(each -> each.members().stream())
                .filter(each -> !each.jml().isEmpty() && !each.tree().getName().contentEquals("of"))
                .map(each -> each.tree().getName() + "/" + each.parameters().size()).collect(Collectors.toSet());
        return Arrays.stream(type.getMethods())
                .filter(each -> names.contains(each.getName() + "/" + each.getParameterCount()) || each.getName().equals("iterator"))
                .toList();
    }

    private List<Seen> run(Method method, Object sample) throws IllegalAccessException {
        seen.clear();
        try {
            Object result = method.invoke(sample, Arrays.stream(method.getParameterTypes()).map(each -> each == int.class ? 0 : KEY).toArray());
            if (result instanceof java.util.Iterator<?> items) while (items.hasNext()) items.next();
        } catch (InvocationTargetException e) {
            // A sorted sample cannot compare the key with its elements. What it called before that still counts.
            if (!(e.getCause() instanceof ClassCastException)) throw new IllegalStateException(method.toString(), e);
        }
        return List.copyOf(seen);
    }

    private Stream<Object> samples() {
        // A hash table of this size makes a tree of a bucket when the ninth key is added to it.
        Map<Object, Object> map = new HashMap<>(64);
        IntStream.range(0, 8).forEach(i -> map.put(new Element(), new Element()));
        List<Object> items = new ArrayList<>(map.keySet());
        Set<Object> set = new HashSet<>(64);
        set.addAll(items);
        Comparator<Object> order = spy(Comparator.class, Comparator.comparing(String::valueOf));
        TreeMap<Object, Object> sorted = new TreeMap<>(order);
        sorted.put(KEY, KEY);
        Stream<Map<?, ?>> maps = Stream.of(map, new Hashtable<>(map), new ConcurrentHashMap<>(map), Map.copyOf(map), sorted,
                sorted.subMap("", "z"), new ConcurrentSkipListMap<>(sorted), Collections.singletonMap(items.get(0), KEY),
                Collections.unmodifiableMap(spy(Map.class, map)), Collections.synchronizedMap(spy(Map.class, map)));
        return Stream.concat(maps.flatMap(each -> Stream.of(each, each.keySet(), each.values(), each.entrySet())), Stream.of(
                items, set, new LinkedList<>(items), new Vector<>(items), new CopyOnWriteArrayList<>(items), List.copyOf(items),
                Arrays.asList(items.toArray()), Collections.nCopies(2, items.get(0)), Collections.singletonList(items.get(0)),
                Set.of(items.get(0), items.get(1)), Set.copyOf(items), new ArrayDeque<>(items), new PriorityQueue<>(items),
                Collections.unmodifiableList(spy(List.class, items)), Collections.synchronizedList(spy(List.class, items)),
                Collections.unmodifiableSet(spy(Set.class, set)), Collections.unmodifiableCollection(spy(Collection.class, items)),
                Collections.newSetFromMap(spy(Map.class, new HashMap<>()))));
    }

    /** Stands for a class of the user's: it records each call, and none that its own code makes. */
    @SuppressWarnings("unchecked") // The proxy implements the type.
    private <T> T spy(Class<?> type, T real) {
        return (T) Proxy.newProxyInstance(null, new Class<?>[] {type}, (proxy, method, args) -> {
            seen.add(new Seen(type, method.getName()));
            int before = seen.size();
            Object result = method.invoke(real, args);
            seen.subList(before, seen.size()).clear();
            return result;
        });
    }
}
