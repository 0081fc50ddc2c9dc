//! Taking a typed value apart at its brackets, quotes and commas.

/// The text with straight quotes and a plain minus, where a word processor has put its own. Inside straight quotes
/// they are left alone.
pub fn straightened(text: &str) -> String {
    let straight = |c| match c {
        '“' | '”' | '„' => '"',
        '‘' | '’' => '\'',
        '−' | '–' => '-',
        '\u{a0}' => ' ',
        other => other,
    };
    if text.contains('"') { text.to_owned() } else { text.chars().map(straight).collect() }
}

/// What stands between the brackets of `{1, 2}`, `[1, 2]`, `List.of(1, 2)` and the like.
pub fn listed(text: &str) -> Option<&str> {
    let call = || {
        let (name, _) = text.split_once('(')?;
        let is_factory = name.ends_with(".of") || name.ends_with("Arrays.asList");
        between(&text[name.len()..], '(', ')').filter(|_| is_factory)
    };
    between(text, '{', '}').or_else(|| between(text, '[', ']')).or_else(call)
}

pub fn between(text: &str, open: char, close: char) -> Option<&str> {
    text.strip_prefix(open)?.strip_suffix(close)
}

/// The characters that stand outside quotes, each with its offset. A closing quote is one of them.
fn unquoted(text: &str) -> impl Iterator<Item = (usize, char)> {
    let (mut quote, mut is_escaped) = (None, false);
    text.char_indices().filter(move |&(_, c)| {
        match quote {
            Some(_) if is_escaped || c == '\\' => is_escaped = !is_escaped,
            Some(open) if c == open => quote = None,
            None if c == '"' || c == '\'' => quote = Some(c),
            _ => {}
        }
        quote.is_none()
    })
}

/// Whether a quote at the start of the text is closed at its end, and not before.
pub fn is_closed(text: &str) -> bool {
    !text.starts_with(['"', '\'']) || unquoted(text).next().is_some_and(|(at, _)| at + 1 == text.len())
}

/// Splits at each separator outside quotes and brackets. As in Java, a last separator may stand alone.
pub fn split(text: &str, separator: char) -> Vec<&str> {
    let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0);
    for (at, c) in unquoted(text) {
        depth += i32::from("({[".contains(c)) - i32::from(")}]".contains(c));
        if c == separator && depth == 0 {
            parts.push(text[start..at].trim());
            start = at + 1;
        }
    }
    parts.extend(Some(text[start..].trim()).filter(|last| !last.is_empty()));
    parts
}
