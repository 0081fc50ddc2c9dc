/** The usual equals, hashCode, toString and compareTo. */
public final class ObjectMethods implements Comparable<ObjectMethods> {
    private int id;

    @Override
    public boolean equals(Object o) {
        if (this == o) return true;
        if (o == null || getClass() != o.getClass()) return false;
        return id == ((ObjectMethods) o).id;
    }

    @Override
    public int hashCode() {
        return 31 + id;
    }

    @Override
    public String toString() {
        return "#" + id;
    }

    @Override
    public int compareTo(ObjectMethods other) {
        return Integer.compare(id, other.id);
    }
}
