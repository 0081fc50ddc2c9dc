//! How visible a specification can be, given the members that it names.
//!
//! JML lets a case name only what is at least as visible as the case. A less visible member is made
//! `spec_public` where that is possible. Where it is not, the case gets the member's visibility.

use super::printer::Mentions;
use crate::java::Program;
use crate::java::decl::{Marks, Origin, Visibility};
use crate::source::FileId;
use crate::types::ClassId;

/// A field or a method of the sources, as specifications see it.
struct Member {
    owner: ClassId,
    visibility: Visibility,
    /// Where `spec_public` would go. None if it cannot be added.
    anchor: Option<(FileId, u32)>,
}

impl Member {
    fn new(owner: ClassId, visibility: Visibility, marks: Marks, file: FileId, is_pinned: bool) -> Member {
        let anchor = marks.anchor.filter(|_| marks.spec_visibility.is_none() && !is_pinned);
        let visibility = marks.spec_visibility.unwrap_or(visibility);
        Member { owner, visibility, anchor: anchor.map(|anchor| (file, anchor)) }
    }

    fn is_accessible(&self, program: &Program, from: ClassId) -> bool {
        program.is_accessible(self.visibility, self.owner, from)
    }
}

impl Mentions {
    fn members(&self, program: &Program) -> impl Iterator<Item = Member> {
        let fields = self.fields.iter().filter_map(|&id| {
            let field = program.field(id);
            (field.origin == Origin::Source).then(|| {
                Member::new(
                    field.class,
                    field.visibility,
                    field.marks,
                    field.span.file,
                    program.is_pinned(id),
                )
            })
        });
        let methods = self.methods.iter().filter_map(|&id| {
            let method = program.method(id);
            (method.origin == Origin::Source)
                .then(|| Member::new(method.class, method.visibility, method.marks, method.span.file, false))
        });
        fields.chain(methods)
    }

    /// The greatest visibility that JML in the class `from` can have if it names all these. None if it cannot
    /// name them at all.
    pub(crate) fn greatest_visibility(&self, program: &Program, from: ClassId) -> Option<Visibility> {
        self.members(program)
            .filter(|member| member.anchor.is_none())
            .try_fold(Visibility::Public, |least, member| {
                member.is_accessible(program, from).then_some(least.min(member.visibility))
            })
    }

    /// Where `spec_public` must go, for JML of this visibility in the class `from`.
    pub(crate) fn to_publish(
        &self,
        program: &Program,
        from: ClassId,
        wanted: Visibility,
    ) -> Vec<(FileId, u32)> {
        let needed = self.greatest_visibility(program, from).map_or(wanted, |greatest| greatest.min(wanted));
        self.members(program)
            .filter(|member| member.visibility < needed || !member.is_accessible(program, from))
            .filter_map(|member| member.anchor)
            .collect()
    }
}
