import java.io.ByteArrayOutputStream;
import java.io.File;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.MissingFormatArgumentException;
import java.util.Set;
import java.util.TreeMap;
import java.util.Vector;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.regex.PatternSyntaxException;

/** More receivers than the JVM check builds by itself, since a fact on an interface must hold of every implementation. */
public final class Samples {
    private static final List<Class<?>> SERVED = List.of(Collection.class, List.class, Map.class, HashMap.class,
            HashSet.class, CharSequence.class, Number.class, Throwable.class, Class.class, Method.class, Field.class,
            File.class, BitSet.class, AtomicLong.class, ByteArrayOutputStream.class);

    private static final List<Object> ITEMS = List.of("", "a", "ab");
    private static final Map<Object, Object> PAIRS = Map.of("", 0, "a", 1);

    private static final List<Supplier<Object>> ALL = List.of(
            () -> new Vector<>(ITEMS), () -> new CopyOnWriteArrayList<>(ITEMS), () -> new ArrayList<>(ITEMS).subList(1, 3),
            () -> Collections.nCopies(2, 0), () -> Collections.singletonList('a'), Collections::emptyList, () -> List.of(1),
            () -> Collections.synchronizedList(new ArrayList<>(ITEMS)), () -> Collections.unmodifiableList(ITEMS),
            () -> new HashSet<>(ITEMS), () -> Set.copyOf(ITEMS), () -> new ConcurrentSkipListSet<>(ITEMS),
            () -> EnumSet.allOf(TimeUnit.class), () -> new ArrayDeque<>(ITEMS), () -> new ArrayBlockingQueue<>(3, true, ITEMS),
            () -> new TreeMap<>(PAIRS).keySet(), () -> new HashMap<>(PAIRS).values(), () -> new HashMap<>(PAIRS).entrySet(),
            () -> new HashMap<>(PAIRS), () -> new Hashtable<>(PAIRS), () -> new ConcurrentHashMap<>(PAIRS),
            () -> new ConcurrentSkipListMap<>(PAIRS), () -> PAIRS,
            () -> new EnumMap<>(Map.of(TimeUnit.DAYS, 1)), () -> Collections.singletonMap(0, 0), Collections::emptyMap,
            () -> CharBuffer.wrap("abc", 1, 3), () -> new BigDecimal("1e30"), () -> BigInteger.ONE.shiftLeft(70),
            () -> new AtomicLong(Long.MAX_VALUE), () -> new AtomicLong(-1), () -> BitSet.valueOf(new long[] {5}),
            () -> new PatternSyntaxException("open group", "(", 1), () -> new MissingFormatArgumentException("%d"),
            () -> new ClassNotFoundException("C", new Error()), () -> new ExceptionInInitializerError(new Exception()),
            () -> Map.Entry.class, () -> TimeUnit.class, () -> void.class, () -> new Object() {}.getClass(),
            () -> Object.class.getMethods()[0], () -> Math.class.getMethods()[0], () -> Integer.class.getFields()[0],
            () -> new File("."), () -> new File(""), () -> new File("/"), () -> new File("a\0b"),
            Samples::written);

    private Samples() {}

    private static Object written() {
        ByteArrayOutputStream stream = new ByteArrayOutputStream(1);
        stream.write(7);
        return stream;
    }

    static boolean has(Class<?> type) {
        return SERVED.contains(type);
    }

    /** A new object of the type, chosen by the seed. */
    @SuppressWarnings("unchecked") // Its elements are only read as Object.
    public static <T> T pick(Class<?> type, int seed) {
        List<Object> fitting = ALL.stream().map(Supplier::get).filter(type::isInstance).toList();
        return (T) fitting.get(Math.floorMod(seed / 3 + seed, fitting.size()));
    }
}
