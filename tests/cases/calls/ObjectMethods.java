/** The usual equals, hashCode, toString and compareTo. */
public final class ObjectMethods implements Comparable<ObjectMethods> {
    private /*@ spec_public @*/ int id;

    /*@ also
      @ public normal_behavior
      @   ensures \result == (this == o
      @       || (o != null && getClass() == o.getClass() && id == ((ObjectMethods) o).id));
      @*/
    @Override
    public /*@ pure @*/ boolean equals(/*@ nullable @*/ Object o) {
        if (this == o) return true;
        if (o == null || getClass() != o.getClass()) return false;
        return id == ((ObjectMethods) o).id;
    }

    /*@ also
      @ public normal_behavior
      @   ensures \result == \java_math(31 + id);
      @*/
    @Override
    public /*@ pure code_java_math @*/ int hashCode() {
        return 31 + id;
    }

    /*@ also
      @ public normal_behavior
      @   ensures \result.equals("#".concat(String.valueOf(id)));
      @*/
    @Override
    public /*@ pure @*/ String toString() {
        return "#" + id;
    }

    /*@ also
      @ public normal_behavior
      @   ensures \result == Integer.compare(id, other.id);
      @*/
    @Override
    public /*@ pure @*/ int compareTo(ObjectMethods other) {
        return Integer.compare(id, other.id);
    }
}
