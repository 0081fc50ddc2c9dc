//! `StringBuilder` and `StringBuffer`.

use std::ops::Range;

use super::{Native, Request, number};
use crate::interpreter::Value::{Bool, Int, Null};
use crate::interpreter::{Data, Flow, Machine, ObjectId, Place, Value};
use crate::types::Ty;

impl Machine<'_, '_> {
    fn built(&self, builder: ObjectId) -> &[u16] {
        if let Data::Native(Native::Builder(units)) = &self.world[builder].data { units } else { &[] }
    }

    pub(super) fn builder_method(&mut self, call: &Request, builder: ObjectId) -> Flow<Value> {
        let length = self.built(builder).len();
        let (range, units) = match (call.name, call.args) {
            ("length", []) => return Ok(number(length)),
            ("charAt", &[Int(index)]) => {
                return self
                    .index("String", index, length)
                    .map(|index| Int(self.built(builder)[index].into()));
            }
            ("equals", &[other]) => return Ok(Bool(other == call.this)),
            ("hashCode", []) => return self.inherited_method(call, builder),
            ("toString", []) => return self.new_string(self.built(builder).to_vec(), length == 0),
            ("append", &[value]) => {
                let units = self.piece(value, call.params[0])?;
                (self.built(builder).len()..self.built(builder).len(), units)
            }
            ("append", &[source, Int(from), Int(to)]) if call.params[0].dims == 0 => {
                let all = self.piece(source, call.params[0])?;
                (length..length, all[self.range("", from, to, all.len())?].to_vec())
            }
            ("insert", &[Int(at), value])
                if self.world.content(value).is_some() && call.params[1].dims == 0 =>
            {
                // Inserting a character checks the index elsewhere, with the same class of exception.
                (self.range("String", at, at, length)?, self.piece(value, call.params[1])?)
            }
            ("setCharAt", &[Int(at), Int(unit)]) => {
                (self.range("String", at, at + 1, length)?, vec![unit as u16])
            }
            ("deleteCharAt", &[Int(at)]) => (self.range("String", at, at + 1, length)?, Vec::new()),
            ("delete", &[Int(from), Int(to)]) => {
                (self.range("String", from, to.min(length as i128), length)?, Vec::new())
            }
            ("replace", &[Int(from), Int(to), text]) => {
                (self.range("String", from, to.min(length as i128), length)?, self.chars(text)?.to_vec())
            }
            ("setLength", &[Int(new)]) if new > length as i128 => {
                self.reserve(new as usize - length)?;
                (length..length, vec![0; new as usize - length])
            }
            ("setLength", &[Int(new)]) => (self.range("String", new, length as i128, length)?, Vec::new()),
            // A pair of surrogates would keep its order.
            ("reverse", []) if !self.built(builder).iter().any(|unit| (0xD800..0xE000).contains(unit)) => {
                (0..length, self.built(builder).iter().rev().copied().collect())
            }
            ("isEmpty" | "substring" | "subSequence" | "indexOf" | "lastIndexOf" | "compareTo", _) => {
                return self.chars(call.this).and_then(|text| self.text_query(call, text));
            }
            _ => return self.lacks(call.method),
        };
        self.splice(builder, range, units)?;
        Ok(if call.returns == Ty::VOID { Null } else { call.this })
    }

    /// What is appended for an argument whose parameter has the type `ty`.
    fn piece(&mut self, value: Value, ty: Ty) -> Flow<Vec<u16>> {
        let is_sequence = ty.is_reference() && ty != Ty::class(self.program.known.object) && value != Null;
        if ty.dims > 0 || is_sequence {
            self.chars(value).map(|units| units.to_vec())
        } else {
            self.units(value, ty)
        }
    }

    fn splice(&mut self, builder: ObjectId, range: Range<usize>, new: Vec<u16>) -> Flow<()> {
        self.reserve(new.len().saturating_sub(range.len()))?;
        self.spend_on_scan(self.built(builder).len() - range.start)?;
        self.will_write(Place::Contents(builder))?;
        if let Data::Native(Native::Builder(units)) = &mut self.world[builder].data {
            let rest = units.split_off(range.end);
            units.truncate(range.start);
            units.extend_from_slice(&new);
            units.extend_from_slice(&rest);
        }
        Ok(())
    }
}
