package farspec.check;

import farspec.contract.Case;
import farspec.contract.Contract;
import farspec.contract.Fault;
import farspec.contract.Outcome;
import farspec.eval.Numbers;
import farspec.eval.Ty;
import farspec.heap.Describer;
import farspec.heap.Internals;
import farspec.heap.Layout;
import farspec.heap.Location;
import farspec.input.Allocator;
import farspec.input.Dice;
import farspec.input.Inputs;
import farspec.program.ClassDecl;
import farspec.program.Program;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tests a claim of {@code exact}: the contract must reject an outcome that differs from the real one. */
final class Exactness {
    private static final int LOCATIONS_PER_RUN = 6;

    /** An exception that no contract can have listed. */
    private static final class Unrelated extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Contract contract;
    private final List<Case> applicable;
    private final Outcome real;
    private final Inputs inputs;
    private final Dice dice;

    Exactness(Contract contract, List<Case> applicable, Outcome real, Inputs inputs, Dice dice) {
        this.contract = contract;
        this.applicable = applicable;
        this.real = real;
        this.inputs = inputs;
        this.dice = dice;
    }

    /** The fresh objects are those that the run made and left reachable. */
    void require(Program program, List<Object> fresh) {
        alterEnding();
        List<Object> owners = new ArrayList<>(real.transition().before().owners());
        owners.addAll(fresh);
        Set<Object> internals = Internals.of(owners);
        // A JDK object may have replaced its inner array with a larger one. The old one is internal too.
        internals.addAll(real.transition().inPreState(() -> Internals.of(real.transition().before().owners())));
        List<Location> locations = new ArrayList<>();
        for (Object owner : owners) {
            if (internals.contains(owner) || owner instanceof Throwable || owner instanceof Record) continue;
            boolean existed = real.transition().before().contains(owner);
            for (Location location : Location.within(owner)) {
                ClassDecl.FieldDecl field = location.field() == null ? null : program.declaration(location.field());
                boolean open = existed
                        ? !location.isFinal() && applicable.stream().allMatch(each -> each.mayWrite(location))
                        : field == null || field.constant() == null;
                if (open && (location.field() == null || field != null && !field.ghost())) locations.add(location);
            }
        }
        for (int n = 0; n < LOCATIONS_PER_RUN && !locations.isEmpty(); n++) {
            alter(locations.remove(dice.below(locations.size())));
        }
    }

    private void alterEnding() {
        Throwable thrown = real.thrown();
        if (thrown == null || !thrown.getClass().isAssignableFrom(Unrelated.class)) {
            reject(new Outcome(null, new Unrelated(), real.transition()), "any RuntimeException");
        }
        for (Case each : applicable) {
            for (Class<?> listed : each.listedExceptions()) {
                if (listed.isInstance(thrown) || Modifier.isAbstract(listed.getModifiers())) continue;
                reject(new Outcome(null, (Throwable) Allocator.blank(listed, inputs), real.transition()),
                        listed.getSimpleName());
            }
        }
        if (!(contract.executable() instanceof Method method)) return;
        Class<?> type = method.getReturnType();
        if (thrown != null) {
            Object any = type.isPrimitive() && type != void.class ? inputs.value(Ty.of(type), false) : null;
            reject(new Outcome(any, null, real.transition()), "a return");
        } else if (type != void.class) {
            for (Object other : others(real.result(), Ty.of(method.getGenericReturnType(), Map.of()))) {
                reject(new Outcome(other, null, real.transition()), "the result " + new Describer().value(other));
            }
        }
    }

    private void reject(Outcome altered, String what) {
        if (contract.accepts(applicable, altered)) {
            throw new Fault(Fault.Kind.INEXACT, "it is said to be exact but also allows " + what);
        }
    }

    private void alter(Location location) {
        Ty type = location.field() == null
                ? Ty.of(location.type()) : Ty.of(location.field().getGenericType(), Map.of());
        for (Object other : others(location.get(), type)) {
            real.transition().withAltered(location, other, () -> {
                Describer describer = new Describer();
                if (other != null || mayBeNull(location)) {
                    reject(real, describer.location(location) + " = " + describer.value(other));
                }
                return null;
            });
        }
    }

    private boolean mayBeNull(Location location) {
        try {
            contract.requireNonNull(location);
            return true;
        } catch (Fault nonNull) {
            return false;
        }
    }

    /** Values that differ from the real one. Equal strings and boxes do not, nor do the two zeros. */
    private List<Object> others(Object value, Ty type) {
        List<Object> others = new ArrayList<>();
        if (!type.raw().isPrimitive()) others.add(null);
        if (value != null && Layout.isPlainValue(value)) {
            others.add(inputs.value(Ty.of(value.getClass()), false));
            others.addAll(neighbours(value));
        } else if (type.raw().isEnum() || type.raw() == String.class || type.unboxed().raw().isPrimitive()) {
            others.add(inputs.value(type, false));
        } else {
            others.add(inputs.existing(type));
        }
        others.removeIf(other -> isSame(other, value));
        return others;
    }

    private static List<Object> neighbours(Object value) {
        if (value instanceof Boolean truth) return List.of(!truth);
        if (value instanceof String text) return List.of(text + "x", text.isEmpty() ? "" : "x" + text.substring(1));
        if (value instanceof Double real) return List.of(Math.nextUp(real), Math.nextDown(real));
        if (value instanceof Float real) return List.of(Math.nextUp(real), Math.nextDown(real));
        long number = value instanceof Character letter ? letter : ((Number) value).longValue();
        Class<?> type = Ty.of(value.getClass()).unboxed().raw();
        return List.of(Numbers.cast(number + 1, type), Numbers.cast(number - 1, type));
    }

    private static boolean isSame(Object one, Object other) {
        if (one == null || other == null || !Layout.isPlainValue(one)) return one == other;
        boolean reals = (one instanceof Double || one instanceof Float) && one.getClass() == other.getClass();
        return one.equals(other) || reals && ((Number) one).doubleValue() == ((Number) other).doubleValue();
    }
}
