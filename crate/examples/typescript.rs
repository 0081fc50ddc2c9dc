//! Prints the TypeScript declarations of everything that crosses the wasm boundary.

use std::collections::BTreeMap;

use ts_rs::{Config, TS, TypeVisitor};

fn main() {
    let mut declarations = Declarations::default();
    declarations.visit::<farspec::options::Options>();
    declarations.visit::<farspec::report::Report>();
    declarations.visit::<farspec::explain::model::Explanation>();
    declarations.visit::<farspec::explain::model::Trial>();
    declarations.visit::<farspec::explain::model::MethodRun>();
    declarations.visit::<farspec::explain::model::PlacedObligation>();
    declarations.visit::<farspec::CheckReport>();

    println!("// Generated from the Rust types by `npm run types`.");
    for declaration in declarations.by_name.values() {
        println!("\n{declaration}");
    }
}

/// The declarations of the visited types and of all that they mention.
#[derive(Default)]
struct Declarations {
    config: Config,
    by_name: BTreeMap<String, String>,
}

impl TypeVisitor for Declarations {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        let is_built_in = T::output_path().is_none();
        if is_built_in {
            return;
        }
        let name = T::ident(&self.config);
        let declaration = format!("{}export {}", T::docs().unwrap_or_default(), T::decl(&self.config));
        match self.by_name.insert(name.clone(), declaration.clone()) {
            None => T::visit_dependencies(self),
            Some(earlier) => assert_eq!(earlier, declaration, "two types are named {name}"),
        }
    }
}
