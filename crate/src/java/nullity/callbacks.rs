//! The calls of the JDK that run code of the sources.

use super::Declaration;
use super::graph::Value;
use super::walker::Walker;
use crate::java::ast::{Call, Expr};
use crate::java::decl::Origin;
use crate::java::{JdkCall, Obstacle, Operand};

impl Walker<'_> {
    /// Notes that such code may write. Gives the value of the call, where that code decides it.
    pub fn call_back(&mut self, call: &Call) -> Option<Value> {
        let (program, callee) = (self.program, self.program.method(call.method));
        if callee.origin != Origin::Jdk {
            return None;
        }
        let operand = |expr: &Expr| Operand { ty: expr.ty, is_exact: false };
        let args: Vec<Operand> = call.args.iter().map(operand).collect();
        let receiver = call.receiver.as_ref().map(operand);
        let jdk_call = JdkCall { method: call.method, receiver, args: &args, is_open: call.is_virtual };
        if let Some(Obstacle::Hook(_) | Obstacle::Lambda) = program.obstacle(jdk_call) {
            self.run_other_code();
        }
        let (object, others) = call.args.split_first().filter(|_| program.passes_on_text(call.method))?;
        self.turn_into_text(object.ty);
        if !others.is_empty() {
            return Some(Value::NULL);
        }
        let to_string = program.jdk_method("java.lang.Object", "toString", &[])?;
        let class = object.ty.as_class()?;
        let own = program.dispatch(class, to_string).unwrap_or(to_string);
        Some(self.graph.value(Declaration::Result(own)))
    }
}
