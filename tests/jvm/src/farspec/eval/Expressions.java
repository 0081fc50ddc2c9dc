package farspec.eval;

import farspec.heap.Transition;
import farspec.jml.Expr;
import farspec.jml.Unreadable;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.function.Supplier;

/** Turns an expression into code, refusing one that does not resolve or is ill typed. */
final class Expressions {
    private Expressions() {}

    static Code compile(Expr expr, Scope scope) {
        return switch (expr.kind()) {
            case LITERAL -> literal(expr.value());
            case NAME, SELECT -> Names.value(expr, scope);
            case INDEX -> element(array(expr.part(0), scope), scope.compile(expr.part(1)).asInteger());
            case CALL -> expr.text().startsWith("\\") ? function(expr, scope) : Calls.unqualified(expr, scope);
            case INVOKE -> Calls.qualified(expr, scope);
            case NEW -> Calls.creation(expr, scope);
            case UNARY -> Operators.unary(expr.text(), scope.compile(expr.part(0)), scope.wraps());
            case BINARY -> Operators.binary(
                    expr.text(), scope.compile(expr.part(0)), scope.compile(expr.part(1)), scope.wraps());
            case CONDITIONAL -> Operators.conditional(expr, scope);
            case CAST -> Operators.cast(scope.types().resolve(expr.part(0)), scope.compile(expr.part(1)),
                    scope.wraps());
            case INSTANCEOF -> instanceOf(expr, scope);
            case CLASS -> Code.constant(Ty.CLASS, scope.types().resolve(expr.part(0)).raw());
            case QUANTIFIER -> new Quantifier(expr, scope).code();
            case LET -> let(expr, scope);
            case TYPE, ARRAY_TYPE, SLICE -> throw new Unreadable("a type or a range of elements is no value");
        };
    }

    private static Code literal(Object value) {
        if (value == null) return Code.constant(Ty.NULL, null);
        Ty type = Ty.of(value.getClass()).unboxed();
        return Code.constant(type, type.isIntegral() ? Numbers.fromJava(value) : value);
    }

    static Code array(Expr expr, Scope scope) {
        Code array = scope.compile(expr);
        if (!array.type().raw().isArray()) throw new Unreadable(array.type() + " is no array");
        return array;
    }

    private static Code element(Code array, Code index) {
        return Code.fromJava(array.type().element(), () -> {
            Object elements = array.nonNull();
            Object at = index.get();
            if (!(at instanceof Long i) || i < 0 || i >= Array.getLength(elements)) {
                throw new IllDefined("the index " + at + " is out of bounds");
            }
            return Array.get(elements, i.intValue());
        });
    }

    private static Code instanceOf(Expr expr, Scope scope) {
        Code operand = scope.compile(expr.part(0));
        Ty type = scope.types().resolve(expr.part(1));
        if (operand.type().isPrimitive()) throw new Unreadable("instanceof takes no " + operand.type());
        Variable pattern = new Variable(type);
        scope.variables().put(expr.text(), pattern);
        return new Code(Ty.BOOLEAN, () -> {
            Object value = operand.get();
            pattern.set(value);
            return type.raw().isInstance(value);
        });
    }

    private static Code let(Expr expr, Scope scope) {
        Ty type = scope.types().resolve(expr.part(0));
        Code value = scope.compile(expr.part(1)).assignedTo(type);
        Variable variable = new Variable(type);
        Code body = scope.with(expr.text(), variable).compile(expr.part(2));
        return new Code(body.type(), () -> {
            variable.set(value.get());
            return body.get();
        });
    }

    private static Code function(Expr call, Scope scope) {
        if (call.parts().size() != 1) throw new Unreadable(call.text() + " takes one argument");
        Expr argument = call.part(0);
        return switch (call.text()) {
            case "\\java_math" -> scope.wrapping(true).compile(argument);
            case "\\bigint_math" -> scope.wrapping(false).compile(argument);
            case "\\old", "\\pre" -> old(scope.atEntry().compile(argument), transition(call, scope));
            case "\\fresh" -> fresh(scope.compile(argument), transition(call, scope));
            case "\\typeof" -> typeOf(scope.compile(argument));
            case "\\elemtype" -> elementType(scope.compile(argument));
            case "\\nonnullelements" -> nonNullElements(array(argument, scope));
            default -> throw new Unreadable(call.text() + " is not supported");
        };
    }

    private static Supplier<Transition> transition(Expr call, Scope scope) {
        if (scope.transition() == null) throw new Unreadable(call.text() + " has no meaning in the pre-state");
        return scope.transition();
    }

    private static Code old(Code inside, Supplier<Transition> run) {
        return new Code(inside.type(), () -> run.get().inPreState(inside.evaluation()));
    }

    private static Code fresh(Code object, Supplier<Transition> run) {
        if (object.type().isPrimitive()) throw new Unreadable("\\fresh takes no " + object.type());
        return new Code(Ty.BOOLEAN, () -> run.get().isFresh(object.get()));
    }

    private static Code typeOf(Code value) {
        return new Code(Ty.CLASS, () -> value.type().isPrimitive() ? value.type().raw() : value.nonNull().getClass());
    }

    private static Code elementType(Code argument) {
        Code type = argument.type().raw().isArray() ? typeOf(argument) : argument.to(Ty.CLASS);
        return new Code(Ty.CLASS, () -> ((Class<?>) type.nonNull()).getComponentType());
    }

    private static Code nonNullElements(Code array) {
        return new Code(Ty.BOOLEAN, () -> hasNoNull(array.get()));
    }

    private static boolean hasNoNull(Object value) {
        return value instanceof Object[] array ? Arrays.stream(array).allMatch(Expressions::hasNoNull) : value != null;
    }
}
