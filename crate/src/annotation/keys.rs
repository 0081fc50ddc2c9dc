//! Conditional comments such as `//+OPENJML@` and `//-RAC@`, which only some tools read.

/// The keys that OpenJML defines when it verifies.
const DEFINED: [&str; 2] = ["OPENJML", "ESC"];

/// How many bytes of keys stand before the `@`, in the text that follows `//` or `/*`.
pub fn key_length(inside: &str) -> usize {
    let after =
        inside.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || matches!(c, '+' | '-' | '_'));
    if inside.starts_with(['+', '-']) && after.starts_with('@') { inside.len() - after.len() } else { 0 }
}

/// Whether no `-` key is defined, and some `+` key is if there are any. A bare sign is a key that is defined.
pub(super) fn are_met(keys: &str) -> bool {
    let defined = |sign: char| {
        let names = keys.split(sign).skip(1).filter_map(|rest| rest.split(['+', '-']).next());
        names.map(|name| name.is_empty() || DEFINED.contains(&name)).collect::<Vec<_>>()
    };
    let wanted = defined('+');
    !defined('-').contains(&true) && (wanted.is_empty() || wanted.contains(&true))
}

#[cfg(test)]
mod tests {
    use super::{are_met, key_length};

    #[test]
    fn keys_choose_as_in_openjml() {
        assert!(["", "+", "+OPENJML", "-RAC", "+KEY+ESC", "+ESC-RAC"].into_iter().all(are_met));
        assert!(!["-", "+KEY", "-OPENJML", "+ESC-OPENJML", "+RAC"].into_iter().any(are_met));
        assert_eq!(["+ESC-RAC@ pure", "@ pure", "- a@b", "-----"].map(key_length), [8, 0, 0, 0]);
    }
}
