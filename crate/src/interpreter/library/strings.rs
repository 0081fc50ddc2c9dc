//! `String`. What the solver also computes is in `fold`.

use super::{Contents, Request, position, utf16};
use crate::fold;
use crate::interpreter::Value::{Bool, Int, Null};
use crate::interpreter::{Data, Flow, Machine, Object, Value};
use crate::types::{Constant, Hierarchy, Text, Ty};

/// The characters that mean more than themselves in a regular expression.
const REGEX_SYNTAX: &[u8] = br".$|()[]{}^?*+\";

/// The pieces between the occurrences of `separator`, which is not empty.
fn pieces<'a>(mut text: &'a [u16], separator: &[u16]) -> Vec<&'a [u16]> {
    let mut all = Vec::new();
    while let Some(at) = text.windows(separator.len()).position(|window| window == separator) {
        all.push(&text[..at]);
        text = &text[at + separator.len()..];
    }
    all.push(text);
    all
}

impl Machine<'_, '_> {
    pub(in crate::interpreter) fn new_string(&mut self, units: Vec<u16>, is_shared: bool) -> Flow<Value> {
        self.reserve(units.len())?;
        let data = Data::Text { units: units.into(), is_shared };
        self.allocate(Object::new(self.program.string(), data)).map(Value::Object)
    }

    /// The characters of a string, a builder or a `char[]`. Null throws.
    pub(super) fn chars(&mut self, value: Value) -> Flow<Text> {
        let object = self.required(value)?;
        let units = match &self.world[object].data {
            Data::Text { units, .. } => return Ok(units.clone()),
            Data::Native(native) => match native.contents() {
                Some(Contents::Text(units)) => Some(units),
                _ => None,
            },
            Data::Elements(all) if self.world[object].class == Ty::CHAR.array() => {
                all.iter().map(|unit| unit.int().map(|unit| unit as u16)).collect()
            }
            _ => None,
        };
        let units = self.known(units)?;
        self.spend_on_scan(units.len()).map(|()| units)
    }

    /// What a new string or builder starts with.
    pub(super) fn first_text(&mut self, call: &Request) -> Flow<Vec<u16>> {
        let units = match *call.args {
            [] | [Int(0..=0xFFFF)] => Vec::new(),
            [Int(..0)] => return self.throw(self.program.known.negative_array_size_exception),
            [source @ (Null | Value::Object(_))] => self.chars(source)?.to_vec(),
            [source, Int(from), Int(count)] if call.params[0] == Ty::CHAR.array() => {
                let all = self.chars(source)?;
                all[self.range("String", from, from + count, all.len())?].to_vec()
            }
            _ => return self.lacks(call.method),
        };
        self.reserve(units.len()).map(|()| units)
    }

    /// The result of a function of `fold`, if it has one for these operands.
    pub(super) fn folded(&mut self, class: &str, call: &Request, first: Option<Constant>) -> Flow<Value> {
        let args = call.args.iter().map(|&arg| self.world.content(arg));
        let operands: Option<Vec<Constant>> = first.map(Some).into_iter().chain(args).collect();
        match operands.and_then(|operands| fold::jdk_function(class, call.name, call.returns, &operands)) {
            Some(Constant::Text(units)) => self.new_string(units.to_vec(), true),
            Some(constant) => Ok(Value::of(&constant)),
            None => self.lacks(call.method),
        }
    }

    pub(super) fn string_method(&mut self, call: &Request) -> Flow<Value> {
        let text = self.chars(call.this)?;
        let units = match (call.name, call.args) {
            ("toString", []) => return Ok(call.this),
            ("intern", []) => return self.interned(call.this, text),
            ("equals", &[other]) => return self.equal(call.this, other).map(Bool),
            ("concat", &[other]) => match self.chars(other)? {
                other if other.is_empty() => return Ok(call.this),
                other => [&text[..], &other].concat(),
            },
            ("repeat", &[Int(..0)]) => return self.throw_named("IllegalArgumentException"),
            ("repeat", &[Int(count)]) => {
                self.reserve(text.len().saturating_mul(count as usize))?;
                text.repeat(count as usize)
            }
            ("replace", &[Int(old), Int(new)]) => {
                text.iter().map(|&unit| if unit == old as u16 { new as u16 } else { unit }).collect()
            }
            ("replace", &[old, new]) => {
                let (old, new) = (self.chars(old)?, self.chars(new)?);
                self.known(old.first())?;
                self.spend_on_scan(text.len().saturating_mul(old.len()))?;
                let pieces = pieces(&text, &old);
                self.reserve(pieces.len().saturating_mul(new.len()))?;
                pieces.join(&new[..])
            }
            ("split", &[regex]) => return self.split(call, &text, regex),
            ("toCharArray", []) => {
                return self.array(call.returns, text.iter().map(|&unit| Int(unit.into())).collect());
            }
            // Of ASCII, `trim` also removes the control characters that are not white space.
            ("strip" | "isBlank", []) if text.iter().all(|unit| matches!(unit, 9..=13 | 28..=127)) => {
                let trimmed = self.text_query(&Request { name: "trim", ..*call }, text)?;
                return if call.name == "strip" {
                    Ok(trimmed)
                } else {
                    Ok(Bool(self.chars(trimmed)?.is_empty()))
                };
            }
            _ => return self.text_query(call, text),
        };
        self.new_string(units, true)
    }

    /// Which string becomes the pool's depends on what else the JVM has interned.
    fn interned(&mut self, string: Value, text: Text) -> Flow<Value> {
        let literal = self.world.literal(self.program, &Constant::Text(text.clone()));
        if literal == string {
            Ok(string)
        } else {
            self.stop("it is up to the JVM which equal string is interned")
        }
    }

    /// The methods that only read, of a string or a builder.
    pub(super) fn text_query(&mut self, call: &Request, text: Text) -> Flow<Value> {
        let mut part = None;
        match (call.name, call.args) {
            ("length" | "isEmpty", []) | ("equalsIgnoreCase", [Null]) => {}
            ("charAt", &[Int(index)]) => drop(self.index("String", index, text.len())?),
            ("substring" | "subSequence", &[Int(from), ref to @ ..]) => {
                let to = to.first().and_then(|to| to.int()).unwrap_or(text.len() as i128);
                let range = self.range("String", from, to, text.len())?;
                return self.new_string(text[range].to_vec(), true);
            }
            ("compareTo", &[other]) => {
                let class = self.required(call.this).map(|object| self.world[object].class)?;
                self.as_peer(other, class)?;
                part = Some(self.chars(other)?);
            }
            ("startsWith", &[_, Int(..0)]) => return Ok(Bool(false)),
            ("startsWith", &[prefix, Int(from)]) => {
                let prefix = self.chars(prefix)?;
                return Ok(Bool(text.get(from as usize..).is_some_and(|rest| rest.starts_with(&prefix))));
            }
            ("compareToIgnoreCase", &[other]) => {
                let lower = Request { name: "toLowerCase", args: &[], ..*call };
                let other = self.chars(other).and_then(|other| self.text_query(&lower, other))?;
                let own = self.text_query(&lower, text).and_then(|own| self.chars(own))?;
                return self.text_query(&Request { name: "compareTo", args: &[other], ..*call }, own);
            }
            (name @ ("indexOf" | "lastIndexOf"), &[sought, Int(from)]) => {
                let sought = match sought {
                    Int(unit) => [self.known(u16::try_from(unit).ok())?].into(),
                    _ => self.chars(sought)?,
                };
                self.spend_on_scan(text.len().saturating_mul(sought.len()))?;
                let mut found = (0..=text.len()).filter(|&at| text[at..].starts_with(&sought));
                return Ok(position(match name {
                    "indexOf" => found.find(|&at| at as i128 >= from.min(text.len() as i128)),
                    _ => found.rfind(|&at| at as i128 <= from),
                }));
            }
            ("contains" | "startsWith" | "endsWith" | "indexOf" | "lastIndexOf", &[other])
                if other.int().is_none() =>
            {
                part = Some(self.chars(other)?);
            }
            _ => self.spend_on_scan(text.len())?,
        }
        let Some(part) = part else { return self.folded("String", call, Some(Constant::Text(text))) };
        self.spend_on_scan(text.len().saturating_mul(part.len()))?;
        let args = [self.new_string(part.to_vec(), true)?];
        self.folded("String", &Request { args: &args, ..*call }, Some(Constant::Text(text)))
    }

    /// `split`, where the regular expression is plain text.
    fn split(&mut self, call: &Request, text: &[u16], regex: Value) -> Flow<Value> {
        let separator = self.chars(regex)?;
        let is_plain = |&unit: &u16| unit < 128 && !REGEX_SYNTAX.contains(&(unit as u8));
        if separator.is_empty() || !separator.iter().all(is_plain) {
            return self.stop("farspec does not run regular expressions");
        }
        self.spend_on_scan(text.len().saturating_mul(separator.len()))?;
        let mut pieces = pieces(text, &separator);
        while !text.is_empty() && pieces.last().is_some_and(|last| last.is_empty()) {
            pieces.pop();
        }
        let strings =
            pieces.into_iter().map(|piece| self.new_string(piece.to_vec(), true)).collect::<Flow<_>>()?;
        self.array(call.returns, strings)
    }

    pub(super) fn string_function(&mut self, call: &Request) -> Flow<Value> {
        let units = match (call.name, call.args, call.params) {
            ("valueOf", _, &[ty, ..]) if ty.dims > 0 => self.first_text(call)?,
            ("valueOf", &[value], &[ty]) if ty.is_reference() => return self.string_of(value),
            ("valueOf", &[value], &[ty]) => return self.text_of(value, ty),
            ("format", &[format, values], _) => self.format(format, values)?,
            ("join", &[separator, parts], &[_, ty]) => {
                let separator = self.chars(separator)?;
                let parts = match ty.dims {
                    0 => self.given_view(parts).and_then(|view| self.in_order(view))?,
                    _ => self.elements(parts)?,
                };
                let mut texts = Vec::new();
                for part in parts {
                    texts.push(if part == Null { utf16("null") } else { self.chars(part)?.to_vec() });
                    self.reserve(separator.len() + texts[texts.len() - 1].len())?;
                }
                texts.join(&separator[..])
            }
            _ => return self.lacks(call.method),
        };
        self.new_string(units, true)
    }
}
