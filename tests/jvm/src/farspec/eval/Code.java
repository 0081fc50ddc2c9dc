package farspec.eval;

import farspec.jml.Unreadable;
import farspec.runtime.Inconclusive;
import java.util.function.Supplier;

/**
 * A typed expression, ready to run. A value of integral type, char included, is a Long, or a
 * BigInteger if it fits none. It may lie outside its type: specifications do not overflow.
 */
public record Code(Ty type, Supplier<Object> evaluation) {
    static Code constant(Ty type, Object value) {
        return new Code(type, () -> value);
    }

    /** Wraps an evaluation that gives boxed Java values, as reflection does. */
    static Code fromJava(Ty type, Supplier<Object> evaluation) {
        return new Code(type, type.isIntegral() ? () -> Numbers.fromJava(evaluation.get()) : evaluation);
    }

    public Object get() {
        return evaluation.get();
    }

    public boolean holds() {
        return (Boolean) get();
    }

    Object nonNull() {
        Object value = get();
        if (value == null) throw new IllDefined("it goes through null");
        // A field of type T[] often holds an Object[], whose length and elements a clause can still read.
        boolean fits = type.raw().isInstance(value) || type.raw().isArray() && value instanceof Object[];
        if (!type.isPrimitive() && !fits) throw new Inconclusive("an ill-typed input");
        return value;
    }

    /** The value as Java's reflection takes it. */
    Object toJava() {
        return type.isIntegral() ? Numbers.toJava(get(), type) : get();
    }

    Code unboxed() {
        return type.unboxed() == type ? this : fromJava(type.unboxed(), this::nonNull);
    }

    public Code asBoolean() {
        return to(Ty.BOOLEAN);
    }

    /** An integer of any size. */
    public Code asInteger() {
        return to(Ty.BIGINT);
    }

    /** Widening, boxing and unboxing, as in a call. */
    Code to(Ty target) {
        if (target.isPrimitive()) {
            Code plain = unboxed();
            if (!plain.type.widensTo(target)) throw mismatch(target);
            if (!target.isFloating()) return new Code(target, plain.evaluation);
            return new Code(target, () -> Numbers.toFloating(plain.get(), target));
        }
        if (!type.boxed().widensTo(target)) throw mismatch(target);
        return new Code(target, this::toJava);
    }

    /** As in a declaration, where an int may also initialise a narrower variable that it fits. */
    public Code assignedTo(Ty target) {
        if (!target.isIntegral() || !type.unboxed().isIntegral()) return to(target);
        Code plain = unboxed();
        return new Code(target, () -> Numbers.requireFit(plain.get(), target));
    }

    private Unreadable mismatch(Ty target) {
        return new Unreadable("expected " + target + " but found " + type);
    }
}
