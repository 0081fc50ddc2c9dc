package farspec.contract;

import farspec.heap.Transition;

/**
 * How a call ended.
 *
 * @param result what it returned; for a constructor, the new object
 * @param thrown null if it returned
 */
public record Outcome(Object result, Throwable thrown, Transition transition) {}
