//! Enters every class and member into the program, so that any body can refer to any of them.
//!
//! Each step is taken for all files before the next, since declarations may refer to each other in any order.

mod implicit;
mod members;
mod overrides;
mod supertypes;
mod types;

use super::decl::{Class, ClassKind, Marks, Origin, Visibility};
use super::generic::{Variable, VariableId};
use super::known::Known;
use super::program::{ClassInfo, Program};
use super::scope::{Imports, Scope};
use crate::syntax::{self, File, Import, Place, TypeParameter};
use crate::types::{ClassId, FieldId, MethodId, Ty};

/// A class with the syntax that it came from.
pub struct Declared<'a> {
    pub id: ClassId,
    pub syntax: &'a syntax::Class<'a>,
    /// The first class of its file. The syntax numbers the others from it.
    pub first_in_file: ClassId,
    /// One for each of the syntax's fields.
    pub fields: Vec<FieldId>,
    /// One for each of the syntax's methods.
    pub methods: Vec<MethodId>,
    /// The default or canonical constructor, if the language supplies it.
    pub implicit_constructor: Option<MethodId>,
    /// The method that holds its static initialiser blocks, if it has any.
    pub static_initializer: Option<MethodId>,
}

/// Declares the classes of the files. They come back in the order of their ids, which have no gaps.
pub fn declare<'a>(program: &mut Program, units: &[(&'a File<'a>, Origin)]) -> Vec<Declared<'a>> {
    let mut classes = Vec::new();
    let first_imports = program.imports.len();
    for &(file, origin) in units {
        enter_file(program, file, origin, &mut classes);
    }
    if program.shared.is_none() {
        program.known = Known::find(program);
        program.known.array_clone = implicit::array_clone(program);
    }
    for (index, (file, _)) in (first_imports..).zip(units) {
        file.imports.iter().for_each(|import| add_import(program, index, import));
    }
    supertypes::link(program, &classes);
    for class in &mut classes {
        members::declare(program, class);
        implicit::declare(program, class);
    }
    overrides::link(program, &classes);
    program.pin_fields(&classes);
    classes
}

fn enter_file<'a>(
    program: &mut Program,
    file: &'a File<'a>,
    origin: Origin,
    classes: &mut Vec<Declared<'a>>,
) {
    let imports =
        program.imports.push(Imports { package: file.package.as_str().into(), ..Imports::default() });
    let (first, first_in_file) = (classes.len(), ClassId(program.classes.len()));
    for syntax in &file.classes {
        let around = |index: usize| &classes[first + index];
        let scope = match syntax.place {
            Place::TopLevel | Place::Fragment => Scope { imports, class: None, method: None },
            Place::Member(outer) => Scope { imports, class: Some(around(outer).id), method: None },
            Place::InCode(code, _) => {
                let outer = around(code.class);
                Scope {
                    imports,
                    class: Some(outer.id),
                    method: code.method.map(|index| outer.methods[index]),
                }
            }
        };
        let id = enter_class(program, syntax, scope, origin);
        if origin != Origin::Jdk {
            program.jml.class_traits.insert(id, syntax.modifiers.traits);
            program.jml.files.extend(file.has_jml.then_some(syntax.span.file));
        }
        let methods =
            syntax.methods.iter().map(|method| members::enter_method(program, id, method)).collect();
        let (implicit_constructor, static_initializer) = (None, None);
        let fields = Vec::new();
        classes.push(Declared {
            id,
            syntax,
            first_in_file,
            fields,
            methods,
            implicit_constructor,
            static_initializer,
        });
    }
}

fn enter_class(program: &mut Program, syntax: &syntax::Class, scope: Scope, origin: Origin) -> ClassId {
    let id = ClassId(program.classes.len());
    let class = class_of(program, syntax, scope, origin);
    let mut variables = enter_variables(program, &syntax.type_parameters);
    if let Some(outer) = scope.class.filter(|_| class.is_inner) {
        variables.extend(&program.info(outer).variables);
    }
    let info = ClassInfo {
        scope,
        variables,
        ancestors: vec![id],
        lists_all_names: syntax.modifiers.lists_all_names,
        has_unread_members: syntax.has_unread_members,
        ..ClassInfo::default()
    };
    program.classes.push((class, info));
    let name = Box::<str>::from(syntax.name);
    match (syntax.place, scope.class) {
        (Place::TopLevel, _) => {
            // Two files may each have a class of one name, as a set of exercises often does. In each file the
            // name then means that file's class.
            let imports = &mut program.imports[scope.imports];
            if origin != Origin::Jdk {
                imports.classes.insert(name.clone(), id);
            }
            program.packages.entry(imports.package.clone()).or_default().entry(name).or_insert(id);
        }
        (Place::Member(_), Some(outer)) => drop(program.classes[outer.0].1.classes.insert(name, id)),
        (Place::InCode(_, span), Some(outer)) => {
            program.classes[outer.0].1.local_classes.entry(name).or_default().push((id, span));
        }
        _ => {}
    }
    id
}

fn class_of(program: &Program, syntax: &syntax::Class, scope: Scope, origin: Origin) -> Class {
    let outer = scope.class.map(|outer| program.class(outer));
    let in_interface = outer.is_some_and(|outer| outer.kind == ClassKind::Interface);
    let modifiers = syntax.modifiers;
    let has_outer_instance = match syntax.place {
        Place::TopLevel | Place::Fragment => false,
        // A class given beside methods without a class may be meant as a top-level one, so it is not inner.
        Place::Member(_) => !in_interface && outer.is_some_and(|outer| outer.origin != Origin::Assumed),
        Place::InCode(code, _) => !code.is_static,
    };
    let is_local = matches!(syntax.place, Place::InCode(..));
    let is_final = match syntax.kind {
        ClassKind::Enum => !syntax.fields.iter().any(has_class_body),
        kind => modifiers.is_final || kind == ClassKind::Record || is_local && syntax.name.is_empty(),
    };
    let unstated = if in_interface && !is_local { Visibility::Public } else { Visibility::Package };
    Class {
        name: syntax.name.to_owned(),
        package: program.imports[scope.imports].package.to_string(),
        kind: syntax.kind,
        origin: if syntax.place == Place::Fragment { Origin::Assumed } else { origin },
        visibility: modifiers.visibility.unwrap_or(unstated),
        is_final,
        is_abstract: modifiers.is_abstract || syntax.kind == ClassKind::Interface,
        is_local,
        outer: scope.class,
        is_inner: has_outer_instance && syntax.kind == ClassKind::Class && !modifiers.is_static,
        superclass: None,
        interfaces: Vec::new(),
        fields: Vec::new(),
        methods: Vec::new(),
        type_parameters: syntax.type_parameters.len(),
        marks: outer.map_or(modifiers.marks, |outer| within(modifiers.marks, outer.marks, true)),
        span: syntax.span,
    }
}

fn has_class_body(field: &syntax::Field) -> bool {
    let init = field.variable.init.as_ref().filter(|_| field.kind == syntax::FieldKind::EnumConstant);
    init.is_some_and(|init| matches!(&init.kind, syntax::ExprKind::New(new) if new.body.is_some()))
}

/// A declaration's marks, with the defaults that its class sets.
pub fn within(own: Marks, class: Marks, may_be_null: bool) -> Marks {
    let by_default = class.nullable.filter(|&is_nullable| is_nullable && may_be_null);
    let (math_mode, spec_wraps) = (own.math_mode || class.math_mode, own.spec_wraps.or(class.spec_wraps));
    Marks { nullable: own.nullable.or(by_default), math_mode, spec_wraps, ..own }
}

/// Enters type parameters. They get their bounds once every class has a name.
fn enter_variables(program: &mut Program, parameters: &[TypeParameter]) -> Vec<VariableId> {
    let variable = |parameter: &TypeParameter| Variable {
        name: parameter.name.into(),
        erased: Ty::UNKNOWN,
        bounds: vec![],
    };
    parameters.iter().map(|parameter| VariableId(program.variables.push(variable(parameter)))).collect()
}

fn add_import(program: &mut Program, file: u32, import: &Import) {
    let Some((&last, owner)) = import.path.split_last() else { return };
    if import.is_static && !import.is_on_demand {
        let owner = program.qualified_class(owner);
        program.imports[file].members.entry(last.into()).or_default().push(owner);
    } else if !import.is_on_demand {
        let class = program.qualified_class(&import.path);
        program.imports[file].classes.entry(last.into()).or_insert(class);
    } else if import.is_static || last.starts_with(char::is_uppercase) {
        let class = program.qualified_class(&import.path);
        program.imports[file].all_members.push((class, import.is_static));
    } else {
        program.imports[file].packages.push(import.path.join(".").into());
    }
}
