package farspec.input;

import farspec.eval.Ty;
import farspec.heap.Layout;
import farspec.heap.Location;
import farspec.program.ClassDecl;
import farspec.runtime.Inconclusive;
import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds the values of one run: any well-typed heap that satisfies the non-null defaults and the invariants. */
public final class Inputs {
    /** An object that a later value may alias. */
    record Made(Object object, Ty type) {}

    /** Below this depth references are null or aliases where they can be. */
    private static final int SHALLOW = 3;
    private static final int DEEPEST = 12;
    private static final int INVARIANT_TRIES = 40;
    private static final int NULL_PERCENT = 22;

    private final World world;
    private final Dice dice;
    private final Scalars scalars;
    private final int aliasPercent;
    private final List<Made> made = new ArrayList<>();
    private int depth;

    public Inputs(World world, Dice dice, Constants own, Constants nearby) {
        this.world = world;
        this.dice = dice;
        this.scalars = new Scalars(dice, own, nearby);
        this.aliasPercent = dice.pick(List.of(0, 10, 35, 80));
    }

    Dice dice() {
        return dice;
    }

    Scalars scalars() {
        return scalars;
    }

    List<Made> made() {
        return made;
    }

    public Object value(Ty type, boolean nullable) {
        Class<?> raw = type.raw();
        if (raw.isPrimitive()) return scalars.primitive(raw);
        if (raw == Void.class || nullable && (depth >= SHALLOW || dice.percent(NULL_PERCENT))) return null;
        if (raw == String.class) return scalars.string();
        if (type.unboxed().raw().isPrimitive()) return scalars.primitive(type.unboxed().raw());
        if (raw.isEnum()) return constant(raw, each -> true);
        Object alias = depth >= SHALLOW || dice.percent(aliasPercent) ? existing(type) : null;
        if (alias != null) return alias;
        if (depth > DEEPEST) throw Allocator.cannotBuild(raw);
        int known = made.size();
        depth++;
        try {
            return create(type);
        } catch (Inconclusive cannotBuild) {
            // What was left half built must not come back as an alias.
            made.subList(known, made.size()).clear();
            if (nullable) return null;
            throw cannotBuild;
        } finally {
            depth--;
        }
    }

    /** Null if nothing of the type has been made. */
    public Object existing(Ty type) {
        List<Made> fitting = new ArrayList<>();
        for (Made each : made) {
            if (!(each.object() instanceof Layout.Statics) && world.conforms(each.type(), type)) fitting.add(each);
        }
        return fitting.isEmpty() ? null : dice.pick(fitting).object();
    }

    private Object create(Ty type) {
        if (type.raw().isArray()) return array(type);
        if (type.raw() == Object.class || Layout.isJdk(type.raw()) && dice.percent(15)) {
            List<Class<?>> own = subtypes(type, each -> true);
            if (!own.isEmpty() && dice.percent(30)) return instance(dice.pick(own), type);
        }
        Object known = Layout.isJdk(type.raw()) ? JdkValues.create(type, this) : null;
        if (known != null) return remember(known, type);
        if (world.program().declaration(type.raw()) == null && !type.raw().isInterface()) {
            return remember(JdkValues.byConstructor(type.raw(), this), type);
        }
        return object(type, each -> true);
    }

    private Object remember(Object object, Ty type) {
        if (!Layout.isPlainValue(object)) made.add(new Made(object, type));
        return object;
    }

    /** An object of the type, or of a declared subtype that the filter accepts. */
    public Object object(Ty type, Predicate<Class<?>> accepts) {
        if (type.raw().isEnum()) return constant(type.raw(), accepts);
        List<Class<?>> choices = subtypes(type, accepts);
        if (!type.raw().isSealed() && (choices.isEmpty() || dice.percent(40))) return instance(type.raw(), type);
        if (choices.isEmpty()) throw Allocator.cannotBuild(type.raw());
        return instance(dice.pick(choices), type);
    }

    private List<Class<?>> subtypes(Ty type, Predicate<Class<?>> accepts) {
        List<Class<?>> near = new ArrayList<>();
        for (Class<?> each : world.program().subtypes(type.raw())) {
            boolean concrete = !Modifier.isAbstract(each.getModifiers());
            if (concrete && accepts.test(each) && world.conforms(typeOf(each, type), type)) near.add(each);
        }
        return near;
    }

    /** A generic subclass is tried with its supertype's arguments. */
    private static Ty typeOf(Class<?> subtype, Ty wanted) {
        return subtype.getTypeParameters().length == wanted.arguments().size()
                ? new Ty(subtype, wanted.arguments())
                : Ty.of(subtype);
    }

    private Object constant(Class<?> type, Predicate<Class<?>> accepts) {
        List<?> constants =
                Arrays.stream(type.getEnumConstants()).filter(each -> accepts.test(each.getClass())).toList();
        if (constants.isEmpty()) throw Allocator.cannotBuild(type);
        return dice.pick(constants);
    }

    private Object instance(Class<?> raw, Ty wanted) {
        if (!world.program().initialise(raw)) throw Allocator.cannotBuild(raw);
        if (Enum.class.isAssignableFrom(raw)) return constant(raw.isEnum() ? raw : raw.getSuperclass(), raw::equals);
        Ty type = typeOf(raw, wanted);
        if (raw.isRecord()) return remember(record(type), type);
        Object object = remember(Allocator.blank(world.stubs().concrete(raw), this), type);
        fill(object, type, true);
        return object;
    }

    /** The fields of a record cannot be set, so its constructor is run. */
    private Object record(Ty type) {
        Map<String, ClassDecl.FieldDecl> fields = world.program().declaration(type.raw()).fields();
        RecordComponent[] components = type.raw().getRecordComponents();
        Object[] values = Arrays.stream(components)
                .map(each -> value(world.memberType(each.getGenericType(), type),
                        fields.get(each.getName()).nullable()))
                .toArray();
        try {
            Class<?>[] types = Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
            return Allocator.construct(type.raw().getDeclaredConstructor(types), values);
        } catch (NoSuchMethodException absent) {
            throw Allocator.cannotBuild(type.raw());
        }
    }

    /** Gives the fields random values, and tries again if an invariant does not hold. */
    private void fill(Object owner, Ty type, boolean finalsToo) {
        int known = made.size();
        for (int tries = 0; tries < INVARIANT_TRIES; tries++) {
            made.subList(known, made.size()).clear();
            for (World.Slot slot : world.slots(owner, type)) {
                Location location = Location.of(owner, slot.field());
                if (location.isFinal() && !finalsToo) continue;
                location.set(slot.constant() != null ? slot.constant() : value(slot.type(), slot.nullable()));
            }
            if (world.invariants().holdFor(owner)) return;
        }
    }

    /** Gives any values to a class's static fields, and to the state that its final ones expose. */
    public void scramble(Layout.Statics statics) {
        Ty type = Ty.of(statics.type());
        for (World.Slot slot : world.slots(statics, type)) {
            Location location = Location.of(statics, slot.field());
            boolean exposed = location.isFinal() && !Modifier.isPrivate(slot.field().getModifiers());
            Object held = exposed && !slot.field().getType().isPrimitive() ? location.get() : null;
            if (held == null) continue;
            if (held.getClass().isArray()) {
                remember(held, slot.type());
                if (Array.getLength(held) > 0 && held.getClass() == slot.type().raw() && dice.percent(50)) {
                    Array.set(held, dice.below(Array.getLength(held)), value(slot.type().element(), false));
                }
            } else if (world.program().declaration(held.getClass()) != null) {
                Ty heldType = typeOf(held.getClass(), slot.type());
                fill(remember(held, heldType), heldType, false);
            }
        }
        fill(statics, type, false);
        made.add(new Made(statics, Ty.of(Layout.Statics.class)));
    }

    /** A later object may have broken an earlier one's invariant. */
    public boolean keepsInvariants(Object exempt) {
        return made.stream().allMatch(each -> each.object() == exempt || world.invariants().holdFor(each.object()));
    }

    private Object array(Ty type) {
        Ty element = type.element();
        if (!element.raw().isPrimitive() && element.arguments().isEmpty() && dice.percent(20)) {
            element = narrower(element);
        }
        Object array = Array.newInstance(element.raw(), scalars.length());
        remember(array, new Ty(array.getClass(), type.arguments()));
        boolean nulls = dice.percent(25);
        int length = Array.getLength(array);
        for (int i = 0; i < length; i++) {
            Array.set(array, i, i > 0 && dice.percent(15) ? Array.get(array, dice.below(i)) : value(element, nulls));
        }
        if (element.raw().isPrimitive()) arrange(array, length);
        return array;
    }

    /** Arrays are covariant: an Object[] may be a String[], into which not everything can be stored. */
    private Ty narrower(Ty element) {
        List<Class<?>> narrower = new ArrayList<>(world.program().subtypes(element.raw()));
        Stream.of(String.class, Integer.class).filter(element.raw()::isAssignableFrom).forEach(narrower::add);
        return narrower.isEmpty() ? element : Ty.of(dice.pick(narrower));
    }

    /** Leaves an array as it is, or sorts it, or makes it a palindrome. */
    private void arrange(Object array, int length) {
        int arrangement = dice.below(10);
        if (arrangement > 2) return;
        Object[] values = IntStream.range(0, length).mapToObj(i -> Array.get(array, i)).toArray();
        if (arrangement > 0) Arrays.sort(values);
        for (int i = 0; i < length; i++) Array.set(array, i, values[arrangement > 0 ? i : Math.min(i, length - 1 - i)]);
    }
}
