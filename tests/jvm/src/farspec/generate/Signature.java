package farspec.generate;

import java.util.List;

/** A generated method, as its callers see it. */
record Signature(String name, boolean isStatic, Kind result, List<Kind> parameters) {}
