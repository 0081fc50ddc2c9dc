package farspec.eval;

/** A name's present value. JML is evaluated on one thread, so the value can live here. */
public final class Variable {
    private final Ty type;
    private Object value;

    public Variable(Ty type) {
        this.type = type;
    }

    public void set(Object evaluated) {
        value = evaluated;
    }

    public void setFromJava(Object reflected) {
        value = type.isIntegral() && reflected != null ? Numbers.fromJava(reflected) : reflected;
    }

    Code code() {
        return new Code(type, () -> value);
    }
}
