//! Reading the values that have parts: objects, arrays and collections.

use super::{Reader, Reading, Slot, Trouble, wrong};
use crate::inputs::number::expected;
use crate::inputs::syntax::{between, listed, split};
use crate::interpreter::{Contents, Data, ObjectId, Value};
use crate::java::Type;
use crate::java::decl::ClassKind;
use crate::limits::explaining::MAX_TYPED_ARRAY_ELEMENTS;
use crate::prose::code;
use crate::types::{FieldId, Hierarchy, Ty};

impl Reader<'_, '_> {
    /// What follows `new`.
    pub(super) fn creation(&mut self, text: &str, slot: Slot<'_>) -> Reading<Value> {
        let wanted = slot.ty.erased;
        let brackets = text
            .char_indices()
            .find(|&(at, c)| c == '(' || c == '{' || c == '[' && !text[at..].starts_with("[]"));
        let (name, rest) = text.split_at(brackets.map_or(text.len(), |(at, _)| at));
        let name = name.split('<').next().unwrap_or(name).trim();
        let Some(ty) = self.type_named(name, wanted) else {
            return wrong(format!(
                "No class {} is known here. {}",
                code(name),
                expected(self.program, wanted)
            ));
        };
        // A collection of another class has the items that its declared type says.
        let is_container = self.builder.machine.container_for(ty).is_some();
        let own =
            if ty == wanted || is_container { Type { erased: ty, ..slot.ty.clone() } } else { ty.into() };
        let slot = Slot { ty: &own, ..slot };
        let copied =
            between(rest, '(', ')').filter(|_| is_container).and_then(|inside| listed(inside.trim()));
        if let Some(elements) = between(rest, '{', '}').or(copied) {
            return self.sequence(elements, slot);
        }
        if let Some((length, more)) = rest.strip_prefix('[').and_then(|rest| rest.split_once(']')) {
            let ty = self
                .type_named(&format!("{name}[]{more}"), wanted)
                .map_or_else(|| self.misfit(wanted), Ok)?;
            return self.blank_array(length, ty, slot.depth);
        }
        let is_enum = ty.as_class().is_some_and(|class| self.program.class(class).kind == ClassKind::Enum);
        let Some(members) = between(rest, '(', ')').filter(|_| ty.as_class().is_some() && !is_enum) else {
            return self.misfit(wanted);
        };
        let is_text = matches!(self.builder.machine.container_for(ty), Some((_, Contents::Text(_))))
            && members.starts_with('"');
        if self.inputs.context.is_value_type(ty) || is_text {
            let ty = if is_text { self.program.string() } else { ty };
            let value =
                self.written_value(members.trim(), Slot { name: "", ty: &ty.into(), depth: slot.depth + 1 })?;
            return match self.builder.machine.world.text(value).cloned().filter(|_| is_text) {
                Some(text) => self.filled(slot, |_| Ok(Contents::Text(text))),
                None if value == Value::Null => self.misfit(ty),
                None => Ok(self.builder.copy(value)),
            };
        }
        let object = self.builder.object(ty)?;
        self.named.push((slot.name.to_owned(), Value::Object(object), ty));
        split(members, ',').into_iter().try_for_each(|member| self.member(object, member, slot))?;
        Ok(Value::Object(object))
    }

    /// `new int[5]`.
    fn blank_array(&mut self, length: &str, ty: Ty, depth: u32) -> Reading<Value> {
        let length = self.value(length, Slot { name: "", ty: &Ty::INT.into(), depth: depth + 1 })?.int();
        let Some(length) = length.filter(|length| (0..=MAX_TYPED_ARRAY_ELEMENTS).contains(length)) else {
            return wrong(format!("An array may have 0 to {MAX_TYPED_ARRAY_ELEMENTS} elements here."));
        };
        Ok(self.builder.array(ty, vec![Value::zero(ty.element().unwrap_or(Ty::NULL)); length as usize]))
    }

    /// The elements of an array, a collection or a map.
    pub(super) fn sequence(&mut self, elements: &str, slot: Slot<'_>) -> Reading<Value> {
        let (program, mut texts) = (self.program, split(elements, ','));
        let parts = |this: &mut Self, texts: &[&str], types: &[Type]| -> Reading<Vec<Value>> {
            let part = |(index, (text, ty)): (usize, (&&str, &Type))| {
                this.value(text, Slot { name: &format!("{}[{index}]", slot.name), ty, depth: slot.depth + 1 })
            };
            texts.iter().zip(types.iter().cycle()).enumerate().map(part).collect()
        };
        if let Some(element) = slot.ty.element() {
            let array = self.builder.array(slot.ty.erased, Vec::new());
            self.named.push((slot.name.to_owned(), array, slot.ty.erased));
            let elements = Data::Elements(parts(self, &texts, &[element])?);
            array
                .object()
                .into_iter()
                .zip([elements])
                .for_each(|(array, data)| self.builder.machine.world[array].data = data);
            return Ok(array);
        }
        let types = [0, 1].map(|index| program.argument_type(slot.ty, index));
        match self.builder.machine.container_for(slot.ty.erased) {
            Some((_, Contents::Items(_))) => {
                self.filled(slot, |this| parts(this, &texts, &types[..1]).map(Contents::Items))
            }
            Some((_, Contents::Entries(_))) => {
                let separator = if texts.iter().all(|text| split(text, ':').len() == 2) { ':' } else { '=' };
                texts = texts.into_iter().flat_map(|text| split(text, separator)).collect();
                if texts.len() % 2 == 1 {
                    return self.misfit(slot.ty.erased);
                }
                let entries = |all: Vec<Value>| {
                    Contents::Entries(all.chunks(2).map(|pair| (pair[0], pair[1])).collect())
                };
                self.filled(slot, |this| parts(this, &texts, &types).map(entries))
            }
            _ => self.misfit(slot.ty.erased),
        }
    }

    fn filled(
        &mut self,
        slot: Slot<'_>,
        contents: impl FnOnce(&mut Self) -> Reading<Contents>,
    ) -> Reading<Value> {
        let object = self.builder.object(slot.ty.erased)?;
        self.named.push((slot.name.to_owned(), Value::Object(object), slot.ty.erased));
        let contents = contents(self)?;
        self.builder.machine.fill(object, contents)?;
        Ok(Value::Object(object))
    }

    /// A hidden field is written `super.x` or `Shape.x`.
    fn field_of(&self, class: Ty, key: &str) -> Option<FieldId> {
        let (owner, name) = match key.rsplit_once('.') {
            None => (class, key),
            Some(("super", name)) => (Ty::class(self.program.class(class.as_class()?).superclass?), name),
            Some((owner, name)) => (self.type_named(owner, class)?, name),
        };
        self.program.lookup_field(owner, name).filter(|_| self.program.is_subtype(class, owner))
    }

    /// `x = 1` or `get("a") = 1`, of the object in `slot`.
    fn member(&mut self, object: ObjectId, text: &str, slot: Slot<'_>) -> Reading<()> {
        let (program, class) = (self.program, self.program.display_type(slot.ty.erased));
        let [key, value] = split(text, '=')[..] else {
            return wrong(format!("Name each field that you set, as in `new {class}(x = 1)`."));
        };
        let (name, depth) = (format!("{}.{key}", slot.name), slot.depth + 1);
        let unknown = || Trouble::Wrong(format!("The method reads no {} of `{class}`.", code(key)));
        let Some((method, args)) = key.strip_suffix(')').and_then(|call| call.split_once('(')) else {
            let id = self.field_of(slot.ty.erased, key).ok_or_else(unknown)?;
            let value =
                self.value(value, Slot { name: &name, ty: &program.full_field_type(slot.ty, id), depth })?;
            self.builder.machine.world[object].set(id, value);
            return Ok(());
        };
        let args = split(args, ',');
        let is_it = |&&id: &&_| program.method(id).name == method && program.method(id).arity == args.len();
        let method = *self.inputs.observers.iter().find(is_it).ok_or_else(unknown)?;
        let mut operands = vec![Value::Object(object)];
        for (arg, ty) in args.iter().zip(program.parameter_types(method)) {
            operands.push(self.value(arg, Slot { name: "", ty: &ty.into(), depth })?);
        }
        let value =
            self.value(value, Slot { name: &name, ty: &program.method(method).returns.into(), depth })?;
        // An object that is known by its answers has no contents besides.
        self.builder.machine.world[object].data = Data::None;
        self.builder.machine.world.answers.push((method, operands, value));
        Ok(())
    }
}
