package farspec.check;

/**
 * How to check.
 *
 * @param runs how many inputs each method gets
 * @param safeArithmetic whether a contract may leave out the inputs on which the method overflows
 */
public record Settings(long seed, int runs, boolean safeArithmetic) {}
