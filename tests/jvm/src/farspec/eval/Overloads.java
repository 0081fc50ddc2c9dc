package farspec.eval;

import farspec.jml.Unreadable;
import java.lang.reflect.Executable;
import java.util.List;
import java.util.stream.IntStream;

/** Java's choice among methods or constructors of one name. */
final class Overloads {
    private enum Phase { STRICT, BOXING, VARARGS }

    /** The chosen callee; with {@code spread}, its last parameter collects the remaining arguments. */
    record Choice(Executable callee, boolean spread) {
        Ty parameter(int index) {
            Class<?>[] types = callee.getParameterTypes();
            int last = types.length - 1;
            return Ty.of(spread && index >= last ? types[last].getComponentType() : types[index]);
        }
    }

    private Overloads() {}

    /** Of two with one signature, the earlier candidate wins. */
    static Choice choose(String name, List<? extends Executable> candidates, List<Code> arguments) {
        for (Phase phase : Phase.values()) {
            List<Choice> applicable = candidates.stream()
                    .map(callee -> new Choice(callee, phase == Phase.VARARGS))
                    .filter(choice -> isApplicable(choice, arguments, phase))
                    .toList();
            if (applicable.isEmpty()) continue;
            return applicable.stream()
                    .filter(best -> applicable.stream().allMatch(other -> isAsSpecific(best, other, arguments.size())))
                    .findFirst()
                    .orElseThrow(() -> new Unreadable("the call of " + name + " is ambiguous"));
        }
        throw new Unreadable("no " + name + " takes " + arguments.stream().map(Code::type).toList());
    }

    private static boolean isApplicable(Choice choice, List<Code> arguments, Phase phase) {
        int count = choice.callee().getParameterCount();
        boolean arity = choice.spread()
                ? choice.callee().isVarArgs() && arguments.size() >= count - 1
                : arguments.size() == count;
        return arity && IntStream.range(0, arguments.size()).allMatch(i -> {
            Ty given = arguments.get(i).type();
            Ty wanted = choice.parameter(i);
            return given.widensTo(wanted)
                    || phase != Phase.STRICT && (given.boxed().widensTo(wanted) || given.unboxed().widensTo(wanted));
        });
    }

    private static boolean isAsSpecific(Choice one, Choice other, int count) {
        return IntStream.range(0, count).allMatch(i -> one.parameter(i).widensTo(other.parameter(i)));
    }
}
