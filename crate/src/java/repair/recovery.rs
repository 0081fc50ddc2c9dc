//! Recovery from syntax errors: each member is parsed alone, and one with a mistake is reduced to a part that
//! does parse.

use std::ops::Range;

use super::{Damage, Repairs, foreign, gaps};
use crate::java::outline::lexer::Kind;
use crate::java::outline::{Code, Imbalance, Member, Shape, Trust, imbalance, outline};
use crate::java::syntax_errors::{Checker, Mistake, PieceKind, lexical_mistake};
use crate::source::{MAX_NESTING, Problem, Severity};

/// Replaces an initialiser that could not be read with a call of an unknown method.
const UNKNOWN_VALUE: &str = "=$()";

struct Recovery<'a> {
    code: &'a Code<'a>,
    repairs: &'a mut Repairs,
    checker: Checker,
    /// The token after the last member that was blanked whole.
    blanked_to: Option<usize>,
}

pub fn recover(text: &str, repairs: &mut Repairs) {
    let code = Code::new(text);
    let outline = outline(&code, Trust::Broken);
    let mut checker = Checker::default();
    if let Some((bytes, message)) = foreign::useless(&code, &outline.members, &mut checker) {
        repairs.report(Severity::Error, bytes, message);
        return repairs.blank(0..text.len());
    }
    if code.count() == 0 {
        return repairs.report(Severity::Warning, 0..0, "There is no code here, only comments.");
    }
    let mut recovery = Recovery { code: &code, repairs, checker, blanked_to: None };
    outline.members.iter().for_each(|member| recovery.member(member));
    recovery.close_types(&outline.unclosed);
}

/// The first bracket among the tokens that is past the nesting limit, if `depth` are open before them.
pub fn too_deep(code: &Code, mut tokens: Range<usize>, mut depth: usize) -> Option<usize> {
    // The braces of the class and of the method do not count towards the limit.
    const BRACES_AROUND: usize = 2;
    tokens.find(|&i| {
        match code.at(i) {
            "(" | "[" | "{" => depth += 1,
            ")" | "]" | "}" => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth > MAX_NESTING + BRACES_AROUND
    })
}

impl Recovery<'_> {
    fn member(&mut self, member: &Member) {
        // The type that is one too deep stays, empty, so that the braces still pair.
        if member.depth > MAX_NESTING + usize::from(member.shape == Shape::End) {
            let refusal = self.nesting_refusal(member.tokens.start);
            return self.drop_whole(member, refusal);
        }
        let last = member.tokens.end - 1;
        if member.shape == Shape::Constant
            && self.code.at(last) != "{"
            && self.code.starts_new_member(last + 1)
        {
            self.supply(last, ";");
        }
        let Some(mistake) = self.mistake(member) else { return };
        match member.shape {
            Shape::Body { parameters, body, .. } => self.empty_body(member, parameters, body, mistake),
            Shape::Type { keyword } => self.simplify_type(member, keyword, mistake),
            Shape::Constant => self.simplify_constant(member, mistake),
            Shape::Declaration | Shape::Directive => self.simplify_declaration(member, mistake),
            Shape::Statement | Shape::Surplus | Shape::End => self.drop_whole(member, mistake),
        }
    }

    fn nesting_refusal(&self, at: usize) -> Mistake {
        let message = format!("This is nested deeper than the limit of {MAX_NESTING} levels.");
        Mistake::at(self.code, at, message).refusal()
    }

    /// The mistake to report for a member. The parser is asked last, since its errors say least about the
    /// cause.
    fn mistake(&mut self, member: &Member) -> Option<Mistake> {
        let (code, tokens) = (self.code, member.tokens.clone());
        let at = |i, message: &str| Some(Mistake::at(code, i, message));
        if let Some(mistake) = lexical_mistake(code, tokens.clone()) {
            return Some(mistake);
        }
        if let Some(bracket) = too_deep(code, tokens.clone(), member.depth.max(1)) {
            return Some(self.nesting_refusal(bracket));
        }
        let piece_kind = match member.shape {
            Shape::End => return None,
            Shape::Statement => return at(tokens.start, foreign::LOOSE_STATEMENTS),
            Shape::Surplus => return Some(unbalanced(code, Imbalance::Unopened(tokens.start))),
            Shape::Body { imbalance: Some(imbalance), .. } => return Some(unbalanced(code, imbalance)),
            Shape::Type { .. } if code.before(tokens.end) != "{" => {
                return Some(unbalanced(code, Imbalance::Headless(tokens.end - 1)));
            }
            Shape::Type { .. } => PieceKind::TypeHeader,
            Shape::Directive => PieceKind::File,
            Shape::Constant if code.before(tokens.end) == "{" => PieceKind::ConstantHeader,
            Shape::Constant => PieceKind::Constant,
            Shape::Declaration if foreign::is_prose(code, tokens.clone()) => {
                return at(tokens.start, foreign::PROSE);
            }
            Shape::Declaration
                if tokens.clone().any(|i| code.at(i) == ")" && code.at(i + 1) == "default") =>
            {
                PieceKind::Element
            }
            Shape::Body { .. } | Shape::Declaration => PieceKind::Member,
        };
        let mistake = self.checker.check(piece_kind, code, tokens.clone())?;
        if let Some(imbalance) =
            imbalance(code, tokens.clone()).filter(|_| member.shape == Shape::Declaration)
        {
            return Some(unbalanced(code, imbalance));
        }
        Some(gaps::unsupported(code, tokens).map_or(mistake, |(i, what)| {
            Mistake::at(code, i, format!("{what} is valid Java, but farspec does not support it.")).refusal()
        }))
    }

    fn report(&mut self, mistake: &Mistake) -> Problem {
        let span = self.repairs.span(mistake.bytes.clone());
        let severity = if mistake.is_refusal { Severity::Warning } else { Severity::Error };
        let problem = Problem { severity, message: mistake.message.clone(), span };
        self.repairs.problems.push(problem.clone());
        problem
    }

    /// Blanks code that cannot be read, records it as damage, and writes `stand_in` at its start.
    fn blank_as_damage(&mut self, bytes: Range<usize>, stand_in: &str, mistake: &Mistake) {
        let (span, problem) = (self.repairs.span(bytes.clone()), self.report(mistake));
        self.repairs.damage.push(Damage { span, problem, is_refusal: mistake.is_refusal });
        self.repairs.replace(bytes, stand_in);
    }

    /// Blanks a member. A run of such members gets one message.
    fn drop_whole(&mut self, member: &Member, mistake: Mistake) {
        let bytes = self.code.bytes(member.tokens.clone());
        match self.blanked_to.replace(member.tokens.end) {
            Some(end) if end == member.tokens.start => self.repairs.blank(bytes),
            _ => self.blank_as_damage(bytes, "", &mistake),
        }
    }

    fn text_before(&self, member: &Member, i: usize) -> &str {
        &self.code.text[self.code.bytes(member.tokens.start..i)]
    }

    /// The bytes from the token `first` to the member's end, with the space after it if more is needed.
    fn room(&self, member: &Member, first: usize, needed: usize) -> Option<Range<usize>> {
        let (start, end) = (self.code.start(first), self.code.end(member.tokens.end - 1));
        let spare = self.code.text.as_bytes().get(end..(start + needed).max(end));
        let is_free =
            spare.map_or(member.tokens.end == self.code.count(), |spare| spare.trim_ascii().is_empty());
        is_free.then(|| start..end.max(start + needed))
    }

    /// Empties a body, and the parameter list too if the mistake is there. The method is then still listed.
    fn empty_body(&mut self, member: &Member, parameters: Option<usize>, body: usize, mistake: Mistake) {
        for (first, stand_in) in [(Some(body), "{"), (parameters, "(){")] {
            let Some(first) = first else { continue };
            let header = format!("{}{stand_in}}}", self.text_before(member, first));
            if let Some(bytes) = self.room(member, first, stand_in.len() + 1)
                && too_deep(self.code, member.tokens.start..first, 0).is_none()
                && self.checker.accepts(PieceKind::Member, &header)
            {
                self.blank_as_damage(bytes.clone(), stand_in, &mistake);
                return self.repairs.put(bytes.end - 1, "}");
            }
        }
        self.drop_whole(member, mistake);
    }

    /// Keeps a type's keyword and name. Its members are then judged on their own.
    fn simplify_type(&mut self, member: &Member, keyword: usize, mistake: Mistake) {
        let code = self.code;
        let last = member.tokens.end - 1;
        if code.at(last) != "{" {
            return self.supply(last, "{");
        }
        let stand_in = if code.at(keyword) == "record" { "()" } else { "" };
        self.blank_as_damage(code.end((keyword + 1).min(last - 1))..code.start(last), stand_in, &mistake);
    }

    fn simplify_constant(&mut self, member: &Member, mistake: Mistake) {
        let code = self.code;
        let name = code.after_modifiers(member.tokens.start).min(member.tokens.end - 1);
        let end = member.tokens.end - usize::from(code.before(member.tokens.end) == "{");
        self.blank_as_damage(code.bytes(name + 1..end), "", &mistake);
    }

    /// Supplies a missing semicolon, or keeps a field without its initialiser.
    fn simplify_declaration(&mut self, member: &Member, mistake: Mistake) {
        let code = self.code;
        let last = member.tokens.end - 1;
        let piece_kind = if member.shape == Shape::Directive { PieceKind::File } else { PieceKind::Member };
        let ended = format!("{};", self.text_before(member, last + 1));
        if !mistake.is_refusal
            && code.kind(last) != Kind::Unclosed
            && self.checker.accepts(piece_kind, &ended)
        {
            return self.supply(last, ";");
        }
        let equals = code.find(member.tokens.start, |i| i > last || code.at(i) == "=");
        let stand_in = format!("{UNKNOWN_VALUE};");
        if equals <= last
            && let Some(bytes) = self.room(member, equals, stand_in.len())
            && self.checker.accepts(piece_kind, &format!("{}{stand_in}", self.text_before(member, equals)))
        {
            return self.blank_as_damage(bytes, &stand_in, &mistake);
        }
        self.drop_whole(member, mistake);
    }

    /// Reports a symbol as missing after a token, and writes it there if there is space.
    fn supply(&mut self, token: usize, symbol: &str) {
        self.report(&Mistake::missing(self.code, token, symbol));
        let at = self.code.end(token);
        if self.code.text.as_bytes().get(at).is_none_or(u8::is_ascii_whitespace) {
            self.repairs.put(at, symbol);
        }
    }

    fn close_types(&mut self, unclosed: &[usize]) {
        let code = self.code;
        let Some(&innermost) = unclosed.last() else { return };
        // An unclosed comment hides the braces after it, and has its own message.
        if code.kind(code.count() - 1) != Kind::Unclosed {
            let brace = code.find(innermost, |i| code.at(i) == "{").min(code.count() - 1);
            self.report(&unbalanced(code, Imbalance::Unclosed(brace)));
        }
        let end = self.repairs.edits.iter().map(|(bytes, _)| bytes.end).fold(code.text.len(), usize::max);
        self.repairs.put(end, &format!("\n{}", "}".repeat(unclosed.len().min(MAX_NESTING + 1))));
    }
}

fn unbalanced(code: &Code, imbalance: Imbalance) -> Mistake {
    match imbalance {
        Imbalance::Unclosed(i) => {
            Mistake::at(code, i, "A closing brace `}` is missing: this `{` is never closed.")
        }
        Imbalance::Unopened(i) => Mistake::at(
            code,
            i,
            "This `}` closes nothing: it is one too many, or an opening brace `{` is missing.",
        ),
        Imbalance::Headless(i) => Mistake::missing(code, i, "{"),
    }
}
