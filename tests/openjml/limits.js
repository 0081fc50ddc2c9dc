// What OpenJML 0.21.0-alpha-0 with Z3 4.8 cannot do, however true the contract. Each rule is judged on a
// method's text alone, so a method that it sets aside counts neither for nor against a rate.

const AGGREGATE = /\\(sum|product|min|max|num_of)\b/;
const FLOATING = /\b(double|float)\b/;
const WIDE_SHIFT = /(<<|>>)=?\s*([a-z-]|3[2-9]|[4-9]\d)/;
const ELEMENT_UPDATE = /\] *([-+*/%^&|]=|\+\+|--)/;
const BUSY_RIGHT_SIDE = /(\]|\w\.\w+) = [^;]*[[/=]/;
const UNMODELLED = /\b(ArrayStoreException|ClassCastException|\w*Error)\b/;
const PARTLY_SPECIFIED = /\b(StringBuilder|Objects|Stack|arraycopy|sqrt|floorMod|\w+Exact|trim)\b/;

/** What its prover cannot reason about, and invariants that are wrong on purpose. These methods are not tried. */
const PROOF_LIMITS = {
  "\\sum, \\product, \\min, \\max or \\num_of": (m) => AGGREGATE.test(m.contract + m.code),
  "a switch on a string": (m) => /\bcase\s+"/.test(m.code),
  "a floating-point division": (m) => FLOATING.test(m.code) && /\s[/%]=?\s/.test(m.code),
  "the contract that Object gives hashCode and toString": (m) => /^(hashCode|toString)$/.test(m.name),
  "a shift by a distance that may be out of range": (m) => WIDE_SHIFT.test(m.code),
  "a loop invariant that is wrong on purpose": (m) => m.isWrongOnPurpose,
};

/** Where it departs from Java. These methods are tried, and count in the first rate but not the second. */
const FAULTS = {
  "a compound assignment to an element, whose frame it misjudges": (m) => ELEMENT_UPDATE.test(m.code),
  "an assignment whose target it checks before the right side throws or writes": (m) =>
    m.contract.includes("exceptional_behavior") && BUSY_RIGHT_SIDE.test(m.code),
  "a jump through or from a finally block": (m) => /\bfinally\b/.test(m.code) && jumpsAtFinally(m.code),
  "a pattern variable": (m) => /\binstanceof \w+ \w/.test(m.code),
  "an exception that it does not model": (m) => UNMODELLED.test(m.contract),
  "a JDK method that it specifies in part": (m) => PARTLY_SPECIFIED.test(m.code),
};

function jumpsAtFinally(code) {
  return /\b(break|continue)\b/.test(code) || /\bfinally \{[^}]*\b(return|throw)\b/.test(code);
}

function firstThatApplies(rules, method) {
  return Object.keys(rules).find((reason) => rules[reason](method));
}

export const proofLimit = (method) => firstThatApplies(PROOF_LIMITS, method);
export const knownFault = (method) => firstThatApplies(FAULTS, method);

/** Gives the reason why OpenJML cannot read a file at all. */
export function fileLimit(source) {
  if (/\brecord \w+\s*[(<]/.test(source)) return "it crashes on records";
  return source.match(/^\/\/ Not for OpenJML: (.*)/m)?.[1];
}
