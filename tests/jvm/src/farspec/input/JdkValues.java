package farspec.input;

import farspec.contract.Fault;
import farspec.eval.Ty;
import farspec.heap.Layout;
import farspec.runtime.Console;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.Constructor;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Scanner;
import java.util.Set;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Values of the JDK's types. None of them names a host, or a file that exists. */
final class JdkValues {
    private record Maker(Class<?> type, BiFunction<Ty, Inputs, Object> make) {}

    /** Packages whose public constructors touch nothing outside the JVM. */
    private static final Set<String> HARMLESS =
            Set.of("java.lang", "java.util", "java.text", "java.util.concurrent", "java.util.concurrent.atomic");

    private static final List<Maker> MAKERS = List.of(
            plain(String.class, in -> in.scalars().string()),
            plain(Integer.class, in -> in.scalars().primitive(int.class)),
            plain(Long.class, in -> in.scalars().primitive(long.class)),
            plain(Double.class, in -> in.scalars().primitive(double.class)),
            plain(Character.class, in -> in.scalars().primitive(char.class)),
            plain(Boolean.class, in -> in.scalars().primitive(boolean.class)),
            plain(Object.class, in -> new Object()),
            plain(StringBuilder.class, in -> new StringBuilder(in.scalars().string())),
            plain(StringBuffer.class, in -> new StringBuffer(in.scalars().string())),
            plain(BigInteger.class, in -> BigInteger.valueOf((Long) in.scalars().primitive(long.class))),
            plain(BigDecimal.class, in ->
                    BigDecimal.valueOf((Long) in.scalars().primitive(long.class), in.dice().below(3))),
            plain(AtomicInteger.class, in -> new AtomicInteger((Integer) in.scalars().primitive(int.class))),
            plain(Class.class, in ->
                    in.dice().pick(List.of(String.class, Object.class, int.class, int[].class, List.class))),
            plain(Locale.class, in -> in.dice().pick(List.of(Locale.ROOT, Locale.US, Locale.forLanguageTag("tr")))),
            plain(Charset.class, in -> in.dice().pick(List.of(StandardCharsets.UTF_8, StandardCharsets.ISO_8859_1))),
            plain(Pattern.class, in -> Pattern.compile(in.dice().pick("a", "\\s+", "[a-z]*"))),
            plain(Date.class, in -> new Date((Long) in.scalars().primitive(long.class))),
            plain(Random.class, in -> new Random(in.dice().bits())),
            plain(Scanner.class, in -> new Scanner(in.scalars().string())),
            plain(File.class, in -> new File("no-such-folder", "file")),
            plain(ByteBuffer.class, in -> ByteBuffer.wrap(bytes(in))),
            plain(StringReader.class, in -> new StringReader(in.scalars().string())),
            plain(BufferedReader.class, in -> new BufferedReader(new StringReader(in.scalars().string()), 16)),
            plain(ByteArrayInputStream.class, in -> new ByteArrayInputStream(bytes(in))),
            plain(ByteArrayOutputStream.class, in -> new ByteArrayOutputStream()),
            plain(StringWriter.class, in -> new StringWriter()),
            plain(PrintWriter.class, in -> new PrintWriter(new StringWriter())),
            plain(Console.class, in -> in.dice().percent(30) ? Console.OUT : new Console()),
            plain(IllegalStateException.class, in -> new IllegalStateException(in.scalars().string())),
            plain(IOException.class, in -> new IOException()),
            new Maker(Optional.class, (type, in) -> Optional.ofNullable(in.value(type.argument(0), true))),
            collection(ArrayList.class, ArrayList::new),
            collection(ArrayList.class, ArrayList::new),
            collection(LinkedList.class, LinkedList::new),
            collection(Stack.class, items -> filled(new Stack<>(), items)),
            collection(List.class, items -> Arrays.asList(items.toArray())),
            collection(List.class, items -> List.copyOf(withoutNull(items))),
            collection(ArrayDeque.class, items -> new ArrayDeque<>(withoutNull(items))),
            collection(PriorityQueue.class, items -> new PriorityQueue<>(comparable(items))),
            collection(LinkedHashSet.class, LinkedHashSet::new),
            collection(LinkedHashSet.class, LinkedHashSet::new),
            collection(TreeSet.class, items -> new TreeSet<>(comparable(items))),
            map(LinkedHashMap.class, LinkedHashMap::new, UnaryOperator.identity()),
            map(LinkedHashMap.class, LinkedHashMap::new, UnaryOperator.identity()),
            map(IdentityHashMap.class, IdentityHashMap::new, UnaryOperator.identity()),
            map(TreeMap.class, TreeMap::new, JdkValues::comparable));
    /** The makers that are used when any Object will do. */
    private static final List<Maker> EVERYDAY = MAKERS.subList(0, 8);
    private static final Map<Class<?>, List<Maker>> BY_TYPE = new HashMap<>();

    private JdkValues() {}

    private static Maker plain(Class<?> type, Function<Inputs, Object> make) {
        return new Maker(type, (wanted, inputs) -> make.apply(inputs));
    }

    private static Maker collection(Class<?> type, Function<List<Object>, Object> make) {
        return new Maker(type, (wanted, inputs) -> make.apply(items(wanted.argument(0), inputs)));
    }

    private static Maker map(Class<?> type, Supplier<Map<Object, Object>> empty, UnaryOperator<List<Object>> keys) {
        return new Maker(type, (wanted, inputs) -> {
            Map<Object, Object> map = empty.get();
            boolean nulls = inputs.dice().percent(20);
            keys.apply(items(wanted.argument(0), inputs))
                    .forEach(key -> map.put(key, inputs.value(wanted.argument(1), nulls)));
            return map;
        });
    }

    private static List<Object> items(Ty element, Inputs inputs) {
        boolean nulls = inputs.dice().percent(15);
        List<Object> items = new ArrayList<>();
        for (int n = inputs.scalars().length(); n > 0; n--) items.add(inputs.value(element, nulls));
        return items;
    }

    private static Object filled(Collection<Object> collection, List<Object> items) {
        collection.addAll(items);
        return collection;
    }

    private static List<Object> withoutNull(List<Object> items) {
        return items.stream().filter(Objects::nonNull).toList();
    }

    /** The strings or boxes that have the class of the first one. */
    private static List<Object> comparable(List<Object> items) {
        List<Object> plain = withoutNull(items).stream().filter(Layout::isPlainValue).toList();
        return plain.stream().filter(item -> item.getClass() == plain.get(0).getClass()).toList();
    }

    private static byte[] bytes(Inputs inputs) {
        return (byte[]) inputs.value(Ty.of(byte[].class), false);
    }

    /** Null if no maker gives the type. */
    static Object create(Ty type, Inputs inputs) {
        if (type.raw() == Comparable.class) {
            // Values that may meet in compareTo must be of one class.
            return inputs.value(type.argument(0).raw() == String.class
                    ? type.argument(0) : Ty.of(Integer.class), false);
        }
        List<Maker> makers = type.raw() == Object.class ? EVERYDAY : BY_TYPE.computeIfAbsent(type.raw(),
                raw -> MAKERS.stream().filter(maker -> raw.isAssignableFrom(maker.type())).toList());
        try {
            return makers.isEmpty() ? null : inputs.dice().pick(makers).make().apply(type, inputs);
        } catch (Fault unreadable) {
            throw unreadable;
        } catch (RuntimeException hashCodeThrew) {
            throw Allocator.cannotBuild(type.raw());
        }
    }

    /** For a class with no maker and no source: its public constructor with the fewest parameters. */
    static Object byConstructor(Class<?> type, Inputs inputs) {
        boolean harmless = !Layout.isJdk(type) || HARMLESS.contains(type.getPackageName())
                || Throwable.class.isAssignableFrom(type);
        Constructor<?> constructor = Arrays.stream(type.getConstructors())
                .filter(each -> harmless)
                .min(Allocator.SIMPLEST)
                .orElseThrow(() -> Allocator.cannotBuild(type));
        return Allocator.construct(constructor, inputs);
    }
}
