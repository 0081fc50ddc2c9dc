package farspec.generate;

import java.util.List;

/** A generated method, as its callers see it. */
record Signature(String name, boolean isStatic, Kind result, List<Kind> parameters) {
    /** Whether one class cannot have both, because they differ at most in type arguments. */
    boolean clashesWith(Signature other) {
        return name.equals(other.name) && erasure().equals(other.erasure());
    }

    private List<String> erasure() {
        return parameters.stream().map(kind -> kind.java().replaceAll("<.*>", "")).toList();
    }
}
