package farspec.input;

import farspec.contract.Case;
import farspec.contract.Contract;
import farspec.contract.Fault;
import farspec.contract.Outcome;
import farspec.eval.Ty;
import farspec.heap.Layout;
import farspec.heap.Location;
import farspec.heap.Snapshot;
import farspec.heap.Transition;
import farspec.runtime.Hooks;
import farspec.runtime.Inconclusive;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Simulates abstract methods. One may return anything, throw, and write to any object among the
 * inputs, but it keeps any contract that the program declares for it.
 */
public final class StandIn implements Hooks.Answerer {
    private static final int TRIES = 60;
    private static final int THROW_PERCENT = 12;
    private static final int WRITE_PERCENT = 50;

    /** Stands for a reference in a key, so that no {@code equals} of the code under test is run. */
    private record Same(Object object) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Same same && same.object == object;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(object);
        }
    }

    private final World world;
    private final Inputs inputs;
    private final Dice dice;
    private final Map<List<Object>, Object> pureAnswers = new HashMap<>();

    public StandIn(World world, Inputs inputs) {
        this.world = world;
        this.inputs = inputs;
        this.dice = inputs.dice();
    }

    @Override
    public Object answer(Object self, int number, Object[] arguments) {
        Method method = world.stubs().method(number);
        try {
            Contract promise = world.promise(method).orElse(null);
            if (promise != null && (promise.method().isPure() || !promise.cases().isEmpty())) {
                return keep(promise, self, Arrays.asList(arguments), method);
            }
            if (!Hooks.inMethod()) {
                throw new Inconclusive("a clause calls " + method.getName() + ", which is not pure");
            }
            while (dice.percent(WRITE_PERCENT)) writeSomething();
            if (!dice.percent(THROW_PERCENT)) {
                return result(method, self, promise == null || promise.method().nullable());
            }
        } catch (Inconclusive | Fault cannotAnswer) {
            throw Hooks.spoil(cannotAnswer.getMessage());
        }
        throw dice.pick(List.<Supplier<RuntimeException>>of(RuntimeException::new, IllegalStateException::new,
                IllegalArgumentException::new, ArithmeticException::new, NullPointerException::new)).get();
    }

    private Object result(Method method, Object self, boolean nullable) {
        if (method.getReturnType() == void.class) return null;
        Ty owner = inputs.made().stream()
                .filter(each -> each.object() == self)
                .map(Inputs.Made::type)
                .findAny()
                .orElse(Ty.OBJECT);
        return inputs.value(world.memberType(method.getGenericReturnType(), owner), nullable);
    }

    /** Looks for a result that the contract accepts with no write. A pure method repeats its answer if it can. */
    private Object keep(Contract promise, Object self, List<Object> arguments, Method method) {
        List<Object> key = new ArrayList<>(List.of(method, new Same(self)));
        arguments.forEach(each -> key.add(each == null || Layout.isPlainValue(each) ? each : new Same(each)));
        promise.enter(self, arguments);
        List<Case> applicable = promise.applicable();
        Transition unchanged = new Transition(new Snapshot(inputs.made().stream().map(Inputs.Made::object).toList()));
        for (int tries = 0; tries < TRIES; tries++) {
            boolean repeat = tries == 0 && promise.method().isPure() && pureAnswers.containsKey(key);
            Object result = repeat ? pureAnswers.get(key) : result(method, self, promise.method().nullable());
            if (promise.accepts(applicable, new Outcome(result, null, unchanged))) {
                pureAnswers.put(key, result);
                return result;
            }
        }
        throw new Inconclusive("cannot keep the contract of " + method.getName());
    }

    private void writeSomething() {
        Inputs.Made target = dice.pick(inputs.made());
        Object owner = target.object();
        if (owner.getClass().isArray()) {
            int length = Array.getLength(owner);
            boolean storable = owner.getClass() == target.type().raw();
            if (length > 0 && storable) {
                write(new Location(owner, null, dice.below(length)), target.type().element(), true);
            }
        } else if (!Layout.isJdk(owner.getClass())) {
            Ty type = owner instanceof Layout.Statics statics ? Ty.of(statics.type()) : target.type();
            List<World.Slot> slots = world.slots(owner, type);
            World.Slot slot = slots.isEmpty() ? null : dice.pick(slots);
            if (slot != null) write(Location.of(owner, slot.field()), slot.type(), slot.nullable());
        }
    }

    private void write(Location location, Ty type, boolean nullable) {
        if (location.isFinal()) return;
        Object before = location.get();
        location.set(inputs.value(type, nullable));
        if (!inputs.keepsInvariants(null)) location.set(before);
    }
}
