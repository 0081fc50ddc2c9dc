// What OpenJML 0.21.0-alpha-0 with Z3 4.8 cannot do, however true the contract. Each rule is judged on the
// text alone, before OpenJML runs, so a method that it sets aside counts neither for nor against the rate.

const FLOATING = /\b(double|float)\b/;

/** Gives the reason why OpenJML cannot read a file at all. */
export function fileLimit(source) {
  return /\brecord \w+\s*[(<]/.test(source) ? "it crashes on records" : undefined;
}

/** What it has no theory of, and invariants that are wrong on purpose. A rule sees a method's text. */
const PROOF_LIMITS = [
  [
    "\\sum, \\product, \\min, \\max or \\num_of",
    (m) => /\\(sum|product|min|max|num_of)\b/.test(m.contract + m.code),
  ],
  ["a switch on a string", (m) => /\bcase\s+"/.test(m.code)],
  ["a floating-point division", (m) => FLOATING.test(m.code) && /\s[/%]=?\s/.test(m.code)],
  ["the contract that Object gives hashCode and toString", (m) => /^(hashCode|toString)$/.test(m.name)],
  [
    "a shift by a distance that may be out of range",
    (m) => /(<<|>>)=?\s*([a-z-]|3[2-9]|[4-9]\d)/.test(m.code),
  ],
];

/** Gives the reason why OpenJML cannot verify a method. */
export function proofLimit(method) {
  return PROOF_LIMITS.find(([, applies]) => applies(method))?.[0];
}
